import { keepLevel } from '../../editor/share/keep';
import { textOfLink } from '../../editor/share/link';
import { checkLevelSize, readLevel } from '../../level/format/read';
import type { Level } from '../../level/format/schema';
import { SAMPLE_NAMES, SAMPLE_TITLES } from '../../room/samples';
import { decodeText } from '../../room/text';
import { checkHeadset } from '../../xr/support';
import { readAddress } from '../address';
import type { App } from '../app';
import type { Attempt } from '../attempts';
import { ownLevelId } from '../levels';

const OPENING_BYTES = 65_536;

const textOf = async (file: Blob): Promise<string> => decodeText(new Uint8Array(await file.arrayBuffer()));

/** Tells a level from a room or a run by its keys, so that a level with a mistake is still read as one. */
export async function isLevelFile(file: File): Promise<boolean> {
  const opening = await textOf(file.slice(0, OPENING_BYTES));
  return (
    /^\s*[{/]/.test(opening) && /"(routes|places|pictures|pinned)"\s*:|level\.schema\.json/.test(opening)
  );
}

/** A pinned level names its room. Whether the room of that name is the right one, the fit will tell. */
async function roomFor(app: App, { pinned }: Level): Promise<string | undefined> {
  const saved = pinned ? await (await app.store).rooms.list() : [];
  return (
    saved.find(({ name }) => name === pinned?.room)?.id ??
    SAMPLE_NAMES.find((name) => pinned?.room === name || pinned?.room === SAMPLE_TITLES[name])
  );
}

/** Checks a level from a link's fragment or from a file, keeps it among the player's own, and plays it. */
export async function openSharedLevel(app: App, attempt: Attempt, source: string | File): Promise<void> {
  const isLink = typeof source === 'string';
  const origin = isLink ? 'The level in this link' : source.name;
  attempt.describe('Opening the level');
  if (!isLink) checkLevelSize(source.size, origin);
  const text = await (isLink ? textOfLink(source) : textOf(source));
  const level = readLevel(text, origin);
  const name = await keepLevel(await app.store, level.name, text);
  const address = { ...readAddress(isLink ? location.search : ''), level: ownLevelId(name) };
  // Only the player's own click can start a headset, so there the level waits for it.
  const waits = !address.room && (await checkHeadset()).ok;
  const room = address.room ?? (await roomFor(app, level)) ?? app.room?.id ?? SAMPLE_NAMES[0];
  app.notices.tell(`"${name}" is now among your levels.${waits ? ' It starts when you press Play.' : ''}`);
  app.go.address({ ...address, room: waits ? undefined : room });
}
