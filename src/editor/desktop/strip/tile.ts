import type { Fit, Misfit } from '../../../level/fit-result';
import type { Level } from '../../../level/format/schema';
import type { Judgement } from '../../../level/judge';
import type { Proof } from '../../prover';
import type { Trial } from './room-strip';

/** What a room's tile says of the level there. */
export interface Tile {
  status: Proof['status'];
  words: string;
  /** Why it does not fit, or else what differs from what the level asked. */
  notes: string[];
  result: Fit | Misfit | null;
  /** How it went for the stand-in there, once that is known. */
  judgement?: Judgement | null;
}

function tileOf(level: Level, result: Fit | Misfit | null, isTrying: boolean): Tile {
  if (level.routes.length === 0) return { status: 'empty', words: 'nothing to try', notes: [], result: null };
  if (isTrying || !result) return { status: 'proving', words: 'trying…', notes: [], result };
  if (result.ok)
    return { status: 'proved', words: `proved, ${result.seconds.toFixed(1)} s`, notes: result.notes, result };
  const isPinnedAway = level.pinned && result.need.type === 'place' && result.need.place === undefined;
  return isPinnedAway
    ? { status: 'empty', words: 'pinned elsewhere', notes: [], result }
    : { status: 'failed', words: 'does not fit', notes: [result.reason], result };
}

export const otherRoomTile = (level: Level, { level: tried, result, judgement }: Trial): Tile => ({
  ...tileOf(level, result ?? null, tried !== level),
  judgement: tried === level ? judgement : null,
});

/**
 * The room being edited in shows the course that is on the screen, so that it has one time and not two.
 * Players get the level by its rules alone, so the tile also warns if that would fail.
 */
export function ownRoomTile(
  level: Level,
  { status, result, note }: Proof,
  trial: Trial,
  judgement?: Judgement | null,
): Tile {
  const [tile, byRule] = [
    { ...tileOf(level, result, status === 'proving'), judgement },
    otherRoomTile(level, trial),
  ];
  if (tile.status !== 'proved') return tile;
  const notes = [...(note ? [note] : []), ...tile.notes];
  if (byRule.status !== 'failed') return { ...tile, notes };
  const warning = `It works as you laid it out, but not by its rules alone, as players get it. ${byRule.notes[0]}`;
  return { ...tile, status: 'failed', words: 'only as laid out', notes: [warning, ...notes] };
}
