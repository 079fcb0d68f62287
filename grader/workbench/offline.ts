// The service worker that keeps a hosted site usable without a network. The network comes first, so that a new version
// arrives with the next reload. `rastergrade site` puts `site` before this script.
declare const site: { version: string; files: string[] };
declare const registration: { scope: string };
declare function skipWaiting(): Promise<void>;
declare const clients: { claim: () => Promise<void> };

type Waiting = Event & { waitUntil: (work: Promise<unknown>) => void };
type Fetching = Event & { request: Request; respondWith: (response: Promise<Response>) => void };

const FAMILY = `rastergrade ${registration.scope} `;
const NAME = FAMILY + site.version;

addEventListener('install', (event) => {
  const stored = caches.open(NAME).then((cache) => cache.addAll(site.files));
  (event as Waiting).waitUntil(stored.then(skipWaiting));
});

addEventListener('activate', (event) => {
  const tidy = async (): Promise<void> => {
    for (const name of await caches.keys()) if (name.startsWith(FAMILY) && name !== NAME) await caches.delete(name);
    await clients.claim();
  };
  (event as Waiting).waitUntil(tidy());
});

addEventListener('fetch', (event) => {
  const { request } = event as Fetching;
  const stored = async (): Promise<Response> => {
    const url = request.url.replace(/\/([?#].*)?$/, '/index.html');
    return (await caches.match(url, { cacheName: NAME, ignoreSearch: true })) ?? Response.error();
  };
  if (request.url.startsWith(registration.scope)) (event as Fetching).respondWith(fetch(request).catch(stored));
});

export {};
