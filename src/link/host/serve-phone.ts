import type { FrameListeners } from '../../shell/frame-listeners';
import type { Notices } from '../../shell/notices';
import type { Store } from '../../storage/store';
import { LIST_LIMITS } from '../limits';
import type { Peer } from '../peer';
import { PhoneDevice } from '../phone/phone-device';
import { WandPointer, type WandPointerNeeds } from './wand-pointer';

export interface ServePhoneNeeds extends WandPointerNeeds {
  store: Promise<Store>;
  notices: Notices;
  frames: FrameListeners;
}

/** The phone learns which rooms are tagged, but not where they are. */
function serveTags(needs: ServePhoneNeeds, peer: Peer): void {
  const list = async (): Promise<void> => {
    const known = (await (await needs.store).rooms.list()).slice(0, LIST_LIMITS.rooms);
    peer.send({
      type: 'rooms',
      rooms: known.map(({ id, name, location }) => ({ id, name, isTagged: !!location })),
    });
  };
  const report = (error: unknown): void => needs.notices.report(error);
  peer.on('list-rooms', () => void list().catch(report));
  peer.on('tag', ({ room: id, location }) => {
    const tag = async (): Promise<void> => {
      const { rooms } = await needs.store;
      const room = (await rooms.list()).find((known) => known.id === id);
      if (!room) return;
      await rooms.tag(id, { location: location ?? undefined });
      needs.notices.tell(
        location ? `${room.name} is pinned on the globe.` : `${room.name} is off the globe.`,
      );
    };
    tag().then(list).catch(report);
  });
}

/** Makes a linked phone one of the game's devices, until it is unlinked. */
export function servePhone(needs: ServePhoneNeeds, peer: Peer): void {
  const device = new PhoneDevice(peer, () => needs.player.headset?.head ?? null);
  const pointer = new WandPointer(needs, device);
  const remove = needs.controls.addDevice(device);
  needs.frames.add(peer.ended, () => pointer.update());
  serveTags(needs, peer);
  peer.ended.addEventListener('abort', () => {
    if (needs.controls.activeDevice === 'phone') needs.director.activity.interrupt?.();
    remove();
    pointer.dispose();
  });
}
