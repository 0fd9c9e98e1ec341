import { packedSampleUrl, SAMPLE_NAMES } from '../../room/samples';
import type { Director } from '../../shell/director';
import type { FrameListeners } from '../../shell/frame-listeners';
import type { ActiveRoom } from '../../shell/rooms/active-room';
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

export interface InstallNeeds {
  frames: FrameListeners;
  activeRoom: ActiveRoom;
  director: Director;
}

/** Keeps the game for offline play. It waits until a room is open and fitted, so that it never delays the first. */
export function installWhenSettled({ frames, activeRoom, director }: InstallNeeds): void {
  const waiting = new AbortController();
  frames.add(waiting.signal, () => {
    if (!activeRoom.now || director.activity.phase === 'fitting') return;
    waiting.abort();
    // Private mode and a self-made certificate both forbid it. The game then simply needs its host.
    install().catch(() => undefined);
  });
}
