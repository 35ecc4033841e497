/**
 * The static site's service worker. solver/site/build.py puts the list of files in front, so each build has its own.
 * The page is fetched anew when there is a network; every other file is named after its content.
 */

/** @type {any} */
const worker = self;
const { scope } = worker.registration;
const CACHE = `satstep ${scope} ${worker.BUILD}`;
/** @type {string[]} */
const FILES = worker.FILES.map((/** @type {string} */ path) => new URL(path, scope).href);
const PAGE_TIMEOUT = 4000;

async function store() {
  const cache = await caches.open(CACHE);
  for (const address of FILES) {
    const kept = await caches.match(address);
    await (kept ? cache.put(address, kept) : cache.add(address));
  }
  await cache.add(new Request(`${scope}index.html`, { cache: "no-cache" }));
  await worker.skipWaiting();
}

async function replaceOlderBuilds() {
  const older = (await caches.keys()).filter((name) => name.startsWith(`satstep ${scope} `) && name !== CACHE);
  await Promise.all(older.map((name) => caches.delete(name)));
  await worker.clients.claim();
}

/** @param {Request} request */
async function page(request) {
  const kept = await (await caches.open(CACHE)).match(`${scope}index.html`);
  const signal = kept && AbortSignal.timeout(PAGE_TIMEOUT);
  const fresh = await fetch(request.url, { cache: "no-cache", redirect: "manual", signal }).catch(() => null);
  // A copy, since a browser refuses a page that was stored after a redirect.
  return fresh && fresh.status < 500 ? fresh : kept ? new Response(kept.body, kept) : Response.error();
}

worker.oninstall = (/** @type {any} */ event) => event.waitUntil(store());
worker.onactivate = (/** @type {any} */ event) => event.waitUntil(replaceOlderBuilds());
worker.onfetch = (/** @type {any} */ event) => {
  const { request } = event;
  const address = request.url.replace(/[?#].*/s, "");
  if (address === scope || address === `${scope}index.html`) event.respondWith(page(request));
  else if (FILES.includes(address)) event.respondWith(caches.match(address).then((kept) => kept ?? fetch(request)));
};
