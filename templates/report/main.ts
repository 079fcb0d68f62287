// What the report can do beyond being read. Everything in it is there without this script.
import { followServer } from './live.ts';
import { attachViewer } from './viewer.ts';

document.documentElement.classList.add('has-script');
for (const comparison of document.querySelectorAll<HTMLElement>('.comparison')) attachViewer(comparison);
for (const button of document.querySelectorAll('.copy')) button.addEventListener('click', () => copyCall(button));

// A link to a check also opens it.
document.addEventListener('click', ({ target }) => {
  const id = (target as Element).closest('a[href^="#"]')?.getAttribute('href')?.slice(1);
  const linked = id ? document.getElementById(id) : null;
  if (linked instanceof HTMLDetailsElement) linked.open = true;
});

const { events, version } = document.querySelector<HTMLElement>('.report')?.dataset ?? {};
if (events !== undefined && version !== undefined) followServer(events, version);

async function copyCall(button: Element): Promise<void> {
  const call = button.previousElementSibling as Element;
  try {
    await navigator.clipboard.writeText(call.textContent ?? '');
    button.textContent = 'Copied';
  } catch {
    // A platform that shows the report in a frame may withhold the clipboard.
    getSelection()?.selectAllChildren(call);
    button.textContent = 'Selected';
  }
  setTimeout(() => {
    button.textContent = 'Copy';
  }, 2000);
}
