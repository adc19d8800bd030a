// Keeps one build's files, so that the page works offline. It never sees the user's data.

/** Prepended by the build. */
declare const BUILD: { id: string; files: string[] };

/** The part of a service worker's scope used here; its own library cannot be loaded beside the DOM's. */
declare const self: {
  registration: { scope: string };
  clients: { claim(): Promise<void> };
  addEventListener(
    type: 'install' | 'activate',
    listener: (event: { waitUntil(work: Promise<unknown>): void }) => void,
  ): void;
  addEventListener(
    type: 'fetch',
    listener: (event: { request: Request; respondWith(answer: Promise<Response>): void }) => void,
  ): void;
};

const { scope } = self.registration;
const prefix = `strata ${scope} `;
const cacheName = prefix + BUILD.id;
const urls = new Set(BUILD.files.map((file) => new URL(file, scope).href));

self.addEventListener('install', (event) => {
  const requests = [...urls].map((url) => new Request(url, { cache: 'no-cache' }));
  event.waitUntil(caches.open(cacheName).then((cache) => cache.addAll(requests)));
});

// A new build takes over only once the old one's tabs are closed, so those keep finding their files.
self.addEventListener('activate', (event) => {
  event.waitUntil(
    caches.keys().then(async (names) => {
      for (const name of names) if (name.startsWith(prefix) && name !== cacheName) await caches.delete(name);
      await self.clients.claim();
    }),
  );
});

self.addEventListener('fetch', (event) => {
  const { request } = event;
  const url = request.url.replace(/(?:index\.html)?(?:[?#].*)?$/, '');
  if (request.method !== 'GET' || !urls.has(url)) return;
  const stored = (): Promise<Response | undefined> => caches.match(url, { cacheName, ignoreVary: true });
  // An asset's name holds its hash, so the stored one is always right. The rest are fetched first, to get updates.
  event.respondWith(
    url.startsWith(`${scope}assets/`)
      ? stored().then((found) => found ?? fetch(request))
      : fetch(request).catch(async () => (await stored()) ?? Response.error()),
  );
});

export {};
