// Keeps the site's app on the phone. The record itself is kept by the app, in IndexedDB.
const CACHE = "site-{{ version }}";
const SHELL = {{ url_for("phone.shell")|tojson }};
const HOME = {{ url_for("home.show")|tojson }};
const PIECES = {{ url_for("pieces.find")|tojson }} + "/";
const ASSETS = {{ assets|tojson }};
const PATIENCE_MS = 3000;

async function install() {
  const cache = await caches.open(CACHE);
  // Signed out, the shell's address answers with a redirect to the sign-in page, which must not be kept in its place.
  await cache.addAll([SHELL, ...ASSETS].map((url) => new Request(url, { cache: "reload", redirect: "error" })));
  await skipWaiting();
}

async function activate() {
  for (const name of await caches.keys()) if (name.startsWith("site-") && name !== CACHE) await caches.delete(name);
  await clients.claim();
}

function promptly(request) {
  const late = new Promise((_, reject) => setTimeout(reject, PATIENCE_MS));
  return Promise.race([fetch(request), late]);
}

async function shell(request) {
  const cache = await caches.open(CACHE);
  const fresh = await promptly(request).catch(() => null);
  if (fresh?.ok) await cache.put(SHELL, fresh.clone());
  return fresh?.ok ? fresh : (await cache.match(SHELL)) ?? fresh ?? Response.error();
}

async function piece(request, serial) {
  const inTheApp = Response.redirect(`${SHELL}#piece/${serial}`);
  const fromTheCamera = !request.referrer.startsWith(origin) && /Mobi|Android/.test(navigator.userAgent);
  return fromTheCamera ? inTheApp : fetch(request).catch(() => inTheApp);
}

addEventListener("install", (event) => event.waitUntil(install()));
addEventListener("activate", (event) => event.waitUntil(activate()));
addEventListener("fetch", (event) => {
  const { request } = event;
  const path = new URL(request.url).pathname;
  if (request.method !== "GET") return;
  if (ASSETS.includes(path)) event.respondWith(caches.match(path).then((kept) => kept ?? fetch(request)));
  if (request.mode !== "navigate") return;
  const serial = path.startsWith(PIECES) && path.slice(PIECES.length);
  if (path === SHELL) event.respondWith(shell(request));
  else if (path === HOME) event.respondWith(fetch(request).catch(() => Response.redirect(SHELL)));
  else if (serial && !serial.includes("/")) event.respondWith(piece(request, serial));
});
