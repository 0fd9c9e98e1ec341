// A new version waits until every page of the old one is closed, so an update never interrupts a game.
import { matchPrecache, precacheAndRoute, type PrecacheEntry } from 'workbox-precaching';
import { registerRoute } from 'workbox-routing';
import { CacheFirst, NetworkOnly, StaleWhileRevalidate } from 'workbox-strategies';
import { ROOM_CACHE } from './caches';

/** Both come from the build. */
declare const CORE_FILES: PrecacheEntry[];
declare const BUILD: string;
declare const self: {
  registration: { scope: string };
  clients: { claim(): Promise<void> };
  addEventListener(
    type: 'activate',
    listener: (event: { waitUntil(work: Promise<unknown>): void }) => void,
  ): void;
};

const NETWORK_PATIENCE_S = 4;
const { scope } = self.registration;
const ON_DEMAND_CACHES = `roomhop-on-demand ${scope} `;

const fileOf = (url: URL): string =>
  url.href.startsWith(scope) ? url.pathname.slice(new URL(scope).pathname.length) : '?';

// The page comes from the network while there is one, because it says what its server offers.
const network = new NetworkOnly({ networkTimeoutSeconds: NETWORK_PATIENCE_S });
registerRoute(
  ({ url, request }) => request.mode === 'navigate' && ['', 'index.html'].includes(fileOf(url)),
  (options) =>
    network.handle(options).catch(async () => (await matchPrecache('index.html')) ?? Response.error()),
);

precacheAndRoute(CORE_FILES);
registerRoute(
  ({ url }) => fileOf(url).startsWith('rooms/'),
  new StaleWhileRevalidate({ cacheName: ROOM_CACHE }),
);
registerRoute(
  ({ url }) => /\.[\da-f]{8}\.\w+$/.test(fileOf(url)),
  new CacheFirst({ cacheName: ON_DEMAND_CACHES + BUILD }),
);

async function dropOlderBuilds(): Promise<void> {
  const older = (await caches.keys()).filter(
    (name) => name.startsWith(ON_DEMAND_CACHES) && !name.endsWith(BUILD),
  );
  await Promise.all(older.map((name) => caches.delete(name)));
}

self.addEventListener('activate', (event) =>
  event.waitUntil(Promise.all([dropOlderBuilds(), self.clients.claim()])),
);
