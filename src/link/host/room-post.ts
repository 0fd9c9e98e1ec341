import { roomFingerprint } from '../../room/fingerprint';
import { writeGlb } from '../../room/formats/write-glb';
import type { Room } from '../../room/room';
import { isSampleName } from '../../room/samples';
import type { Go } from '../../shell/go';
import type { Notices } from '../../shell/notices';
import type { OpenRoom, RoomName } from '../../shell/rooms/open-room';
import { readRoomFiles } from '../../shell/workers/reader';
import type { Store } from '../../storage/store';
import type { Peer } from '../peer';
import type { Outbox } from '../transfer/outbox';

const PERCENT_STEP = 10;

/** A room travels as a saved room's file, which has no tags, and is read as warily as any other file. */
export function sendRoom(
  outbox: Outbox,
  { id, name, room }: OpenRoom,
  isToKeep: boolean,
  onProgress?: (fraction: number) => void,
): Promise<void> {
  return outbox.send({ kind: 'room', id, name, isToKeep }, writeGlb(room), onProgress);
}

export const readSentRoom = async (whole: Blob): Promise<Room> =>
  (await readRoomFiles([new File([whole], 'room.glb')])).room;

/** Later scans of a room keep its coordinates, and are saved under its id, a plus, and their fingerprint. */
const firstScanOf = (id: string): string => id.split('+')[0];

export const shareCoordinates = (id: string, other: string): boolean =>
  firstScanOf(id) === firstScanOf(other);

export interface RoomPostNeeds {
  store: Promise<Store>;
  notices: Notices;
  go: Go;
}

/** Rooms to keep, to and from one other game. */
export class RoomPost {
  percentSent: number | null = null;
  /** The last one that arrived. */
  received: RoomName | null = null;

  constructor(
    private readonly needs: RoomPostNeeds,
    private readonly peer: Peer,
    private readonly outbox: Outbox,
  ) {}

  give(room: OpenRoom): void {
    if (this.percentSent !== null) return;
    const { notices } = this.needs;
    this.percentSent = 0;
    // In whole steps, so that a headset's panel is not drawn again on every frame.
    const onProgress = (fraction: number): void =>
      void (this.percentSent = PERCENT_STEP * Math.floor((100 * fraction) / PERCENT_STEP));
    sendRoom(this.outbox, room, true, onProgress)
      .then(() => notices.tell(`${room.name} is saved on the ${this.peer.role}.`))
      .catch((error: unknown) => notices.report(error))
      .finally(() => (this.percentSent = null));
  }

  /** It never replaces a room that is here. */
  async keep(sent: RoomName, room: Room): Promise<void> {
    const { go, notices, store } = this.needs;
    const { rooms } = await store;
    const [known, fingerprint] = [await rooms.list(), roomFingerprint(room)];
    const isTaken = isSampleName(sent.id) || known.some(({ id }) => id === sent.id);
    const freeId = isTaken ? `${firstScanOf(sent.id)}+${fingerprint}` : sent.id;
    const twin = known.find(
      (each) =>
        each.id === freeId || (each.fingerprint === fingerprint && shareCoordinates(each.id, sent.id)),
    );
    const { id, name } = (this.received =
      twin ?? (await rooms.save(room, { name: sent.name, id: freeId, fingerprint })));
    notices.tell(`${name} has arrived from the ${this.peer.role}, and is in "My rooms".`, {
      label: 'Make a level in it',
      choose: () => go.editor({ room: id }),
    });
  }
}
