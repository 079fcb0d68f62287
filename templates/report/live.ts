// The live report: reloads when there is a new result, and comes back as the reader left it.

type Place = { scroll: number; open: Record<string, boolean> };

const KEY = 'rastergrade-place';

export function followServer(events: string, version: string): void {
  const folds = [...document.querySelectorAll('details')];
  const openAtFirst = new Set(folds.filter((fold) => fold.open));
  // The badge makes the header taller, so it is in place before the page is scrolled.
  showStatus('idle', 'Connecting');
  restore(folds);

  const source = new EventSource(events);
  source.onopen = () => showStatus('passed', 'Live');
  source.onerror = () => showStatus('idle', 'Not connected');
  source.onmessage = ({ data }) => {
    if (data === version) return;
    source.close();
    // A check that was merely never opened is left out, so that it opens if it is now the first thing to fix.
    const chosen = folds.filter((fold) => fold.open || openAtFirst.has(fold));
    const place: Place = { scroll: scrollY, open: Object.fromEntries(chosen.map(({ id, open }) => [id, open])) };
    withStorage((storage) => storage.setItem(KEY, JSON.stringify(place)));
    location.reload();
  };
}

function restore(folds: HTMLDetailsElement[]): void {
  withStorage((storage) => {
    const stored = storage.getItem(KEY);
    if (!stored) return;
    storage.removeItem(KEY);
    const { scroll, open }: Place = JSON.parse(stored);
    for (const fold of folds) fold.open = open[fold.id] ?? fold.open;
    scrollTo(0, scroll);
  });
}

function withStorage(use: (storage: Storage) => void): void {
  try {
    use(sessionStorage);
  } catch {
    // With site data blocked, the page still reloads, and only loses its place.
  }
}

function showStatus(state: string, text: string): void {
  const badge = document.querySelector('.live') as HTMLElement;
  Object.assign(badge, { className: `live badge ${state}`, textContent: text, hidden: false });
}
