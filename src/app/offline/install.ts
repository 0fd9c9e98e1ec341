import { packedSampleUrl, SAMPLE_NAMES } from '../../room/samples';
import type { App } from '../app';
import { ROOM_CACHE } from './caches';

/** Rooms fetched before the service worker took over never passed through it. The first is the demo's. */
async function keepRoomsSeen(): Promise<void> {
  const fetched = performance.getEntriesByType('resource').map(({ name }) => name);
  const cache = await caches.open(ROOM_CACHE);
  for (const name of SAMPLE_NAMES) {
    const url = new URL(packedSampleUrl(name), location.href).href;
    const isWanted = name === SAMPLE_NAMES[0] || fetched.includes(url);
    if (isWanted && !(await cache.match(url))) await cache.add(url);
  }
}

async function install(): Promise<void> {
  await navigator.serviceWorker.register('service-worker.js');
  await navigator.serviceWorker.ready;
  await keepRoomsSeen();
}

/** Keeps the game for offline play. It waits until a room is open and fitted, so that it never delays the first. */
export function installWhenSettled(app: App): void {
  const watch = (): void => {
    if (!app.room || app.activity.phase === 'fitting') return;
    app.onFrame.delete(watch);
    // Private mode and a self-made certificate both forbid it. The game then simply needs its host.
    install().catch(() => undefined);
  };
  app.onFrame.add(watch);
}
