// What the report can do beyond being read. Everything in it is there without this script.

import { attachCard } from './card.ts';
import { followServer } from './live.ts';

attachCard(document);

// A link to a check also opens it.
document.addEventListener('click', ({ target }) => {
  const id = (target as Element).closest('a[href^="#"]')?.getAttribute('href')?.slice(1);
  const linked = id ? document.getElementById(id) : null;
  if (linked instanceof HTMLDetailsElement) linked.open = true;
});

const { events, version } = document.querySelector<HTMLElement>('.report')?.dataset ?? {};
if (events !== undefined && version !== undefined) followServer(events, version);
