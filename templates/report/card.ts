// Brings the exercises' cards to life, in the report and in the workbench.
import { attachViewer } from './viewer.ts';

export function attachCard(root: ParentNode): void {
  document.documentElement.classList.add('has-script');
  for (const comparison of root.querySelectorAll<HTMLElement>('.comparison')) attachViewer(comparison);
  for (const button of root.querySelectorAll('.copy')) button.addEventListener('click', () => copyCall(button));
}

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
