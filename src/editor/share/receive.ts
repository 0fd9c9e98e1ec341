import { checkLevelSize, readLevel } from '../../level/format/read';
import type { Level } from '../../level/format/schema';
import { SAMPLE_NAMES, SAMPLE_TITLES } from '../../room/samples';
import { decodeText } from '../../room/text';
import { readAddress, type Address } from '../../shell/address';
import { ownLevelId } from '../../shell/levels';
import type { Notices } from '../../shell/notices';
import type { ActiveRoom } from '../../shell/rooms/active-room';
import type { RoomLibrary } from '../../shell/rooms/library';
import type { Store } from '../../storage/store';
import { checkHeadset } from '../../xr/support';
import { keepLevel } from './keep';
import { textOfLink } from './link';

export interface ReceiveNeeds {
  store: Promise<Store>;
  rooms: RoomLibrary;
  activeRoom: ActiveRoom;
  notices: Notices;
}

const textOf = async (file: Blob): Promise<string> => decodeText(new Uint8Array(await file.arrayBuffer()));

/** A pinned level names its room. Whether the room of that name is the right one, the fit will tell. */
async function roomFor(rooms: RoomLibrary, { pinned }: Level): Promise<string | undefined> {
  const saved = pinned ? await rooms.saved() : [];
  return (
    saved.find(({ name }) => name === pinned?.room)?.id ??
    SAMPLE_NAMES.find((name) => pinned?.room === name || pinned?.room === SAMPLE_TITLES[name])
  );
}

/** Checks a level from a link's fragment or from a file, keeps it among the player's own, and gives the address that plays it. */
export async function receiveLevel(
  { store, rooms, activeRoom, notices }: ReceiveNeeds,
  source: string | File,
): Promise<Address> {
  const isLink = typeof source === 'string';
  const origin = isLink ? 'The level in this link' : source.name;
  if (!isLink) checkLevelSize(source.size, origin);
  const text = await (isLink ? textOfLink(source) : textOf(source));
  const level = readLevel(text, origin);
  const name = await keepLevel(await store, level.name, text);
  const address = { ...readAddress(isLink ? location.search : ''), level: ownLevelId(name) };
  // Only the player's own click can start a headset, so there the level waits for it.
  const waits = !address.room && (await checkHeadset()).ok;
  const room = address.room ?? (await roomFor(rooms, level)) ?? activeRoom.now?.id ?? SAMPLE_NAMES[0];
  notices.tell(`"${name}" is now among your levels.${waits ? ' It starts when you press Play.' : ''}`);
  return { ...address, room: waits ? undefined : room };
}
