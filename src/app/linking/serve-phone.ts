import { LIST_LIMITS } from '../../link/limits';
import type { Peer } from '../../link/peer';
import { PhoneDevice } from '../../link/phone/phone-device';
import type { App } from '../app';
import { eachFrame } from './each-frame';
import { WandPointer } from './wand-pointer';

/** The phone learns which rooms are tagged, but not where they are. */
function serveTags(app: App, peer: Peer): void {
  const list = async (): Promise<void> => {
    const known = (await (await app.store).rooms.list()).slice(0, LIST_LIMITS.rooms);
    peer.send({
      type: 'rooms',
      rooms: known.map(({ id, name, location }) => ({ id, name, isTagged: !!location })),
    });
  };
  const report = (error: unknown): void => app.notices.report(error);
  peer.on('list-rooms', () => void list().catch(report));
  peer.on('tag', ({ room: id, location }) => {
    const tag = async (): Promise<void> => {
      const { rooms } = await app.store;
      const room = (await rooms.list()).find((known) => known.id === id);
      if (!room) return;
      await rooms.tag(id, { location: location ?? undefined });
      app.notices.tell(location ? `${room.name} is pinned on the globe.` : `${room.name} is off the globe.`);
    };
    tag().then(list).catch(report);
  });
}

/** Makes a linked phone one of the game's devices, until it is unlinked. */
export function servePhone(app: App, peer: Peer): void {
  const device = new PhoneDevice(peer, () => app.player.headset?.head ?? null);
  const pointer = new WandPointer(app, device);
  const remove = app.controls.addDevice(device);
  eachFrame(app, peer.ended, () => pointer.update());
  serveTags(app, peer);
  peer.ended.addEventListener('abort', () => {
    if (app.controls.activeDevice === 'phone') app.activity.interrupt?.();
    remove();
    pointer.dispose();
  });
}
