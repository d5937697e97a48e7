// Keeps the site usable offline.
//
// A build's folder never changes, so it is served from the cache. index.html comes from the network
// while there is one, so a reload shows a new deploy at once. A page that is open keeps its own build.

const worker = /** @type {ServiceWorkerGlobalScope} */ (/** @type {unknown} */ (self));

// crates/fjsp-site fills these in.
const BUILD = "@BUILD@";
const FILES = "@FILES@".split("|");

const PAGE = "index.html";
/** How long a slow network may hold up a file of which there is a copy. */
const PATIENCE_MS = 4000;

// Other sites on this origin, such as the owner's other GitHub Pages, share the cache storage.
const SCOPE = worker.registration.scope;
const BUILD_CACHE = `${SCOPE} ${BUILD}`;
const LIBRARY_CACHE = `${SCOPE} library`;

worker.addEventListener("install", (event) => event.waitUntil(install()));
worker.addEventListener("activate", (event) => event.waitUntil(worker.clients.claim()));

worker.addEventListener("fetch", (event) => {
  const { request } = event;
  if (request.method !== "GET" || !request.url.startsWith(SCOPE)) return;
  const name = request.url.slice(SCOPE.length).replace(/[?#].*/, "") || PAGE;
  if (name.startsWith("build-")) {
    event.respondWith(cacheFirst(request));
  } else if (name.startsWith("library/")) {
    event.respondWith(networkFirst(fetchInstance(request.url), name, LIBRARY_CACHE));
  } else if (FILES.includes(name)) {
    event.respondWith(networkFirst(fetch(request, { cache: "no-cache" }), name, BUILD_CACHE));
  }
});

// From offline.js: the address of its script, and what its page has fetched so far.
worker.addEventListener("message", (event) => {
  const { script, fetched } = /** @type {{ script: string, fetched: string[] }} */ (event.data);
  const instances = fetched.filter((url) => url.startsWith(`${SCOPE}library/`));
  event.waitUntil(Promise.allSettled([...instances.map(keepInstance), dropOtherBuilds(script)]));
});

/** Stores the whole build, or fails and leaves the last one in charge. */
async function install() {
  const page = await fetch(PAGE, { cache: "no-cache" });
  const html = await page.text();
  if (!html.includes(BUILD)) throw new Error(`${PAGE} is not that of ${BUILD}`);
  const cache = await caches.open(BUILD_CACHE);
  await cache.addAll(FILES.filter((name) => name !== PAGE));
  // A fresh response: one that was redirected cannot answer a navigation.
  await cache.put(PAGE, new Response(html, { headers: { "Content-Type": "text/html; charset=utf-8" } }));
  await worker.skipWaiting();
}

/**
 * Looks in the caches of older builds too: their pages may still be open.
 * @param {Request} request
 */
async function cacheFirst(request) {
  const copy = await stored(request.url, { ignoreSearch: true });
  if (!copy) return fetch(request);
  // A worker takes its `location` from the response, and the stored one has no query.
  return request.url.includes("?") ? new Response(copy.body, copy) : copy;
}

/**
 * @param {Promise<Response>} fetching
 * @param {string} name
 * @param {string} cacheName
 */
async function networkFirst(fetching, name, cacheName) {
  const answer = fetching.catch(() => undefined);
  const copy = await stored(name, { cacheName });
  if (!copy) return fetching;
  /** @type {Promise<undefined>} */
  const late = new Promise((resolve) => setTimeout(resolve, PATIENCE_MS));
  const response = await Promise.race([answer, late]);
  return response && response.status < 400 ? response : copy;
}

/**
 * Damaged storage counts as empty.
 * @param {string} url
 * @param {MultiCacheQueryOptions} options
 */
function stored(url, options) {
  return caches.match(url, { ignoreVary: true, ...options }).catch(() => undefined);
}

/**
 * A public network may answer with its sign-in page, which must not replace the stored instance.
 * @param {string} url
 */
async function fetchInstance(url) {
  const response = await fetch(url);
  if (!response.ok || !/^\s*\d/.test(await response.clone().text())) {
    return (await stored(url, { cacheName: LIBRARY_CACHE })) ?? response;
  }
  // With storage full, the instance still opens.
  await caches
    .open(LIBRARY_CACHE)
    .then((cache) => cache.put(url, response.clone()))
    .catch(console.warn);
  return response;
}

/** @param {string} url */
async function keepInstance(url) {
  if (!(await stored(url, { cacheName: LIBRARY_CACHE }))) await fetchInstance(url);
}

/**
 * Once the only open page is of this build, and no newer one is arriving, nothing needs another.
 * @param {string} script
 */
async function dropOtherBuilds(script) {
  const names = await caches.keys();
  const windows = await worker.clients.matchAll({ includeUncontrolled: true });
  const alone = windows.filter(({ url }) => url.startsWith(SCOPE)).length === 1;
  const { installing, waiting } = worker.registration;
  if (!script.startsWith(`${SCOPE}${BUILD}/`) || !alone || installing || waiting) return;
  const others = names.filter((name) => name.startsWith(`${SCOPE} build-`) && name !== BUILD_CACHE);
  await Promise.all(others.map((name) => caches.delete(name)));
}
