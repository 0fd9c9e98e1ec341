// Release 0.1 kept one ghost for a level, under the room and the level alone. Only that ghost knows which course
// the level's time was set on.
import { countCoins } from '../game/pieces/coin';
import { mergeRecords, type BestTime } from './record';
import { fasterRun, GHOSTS, RECORDS, timeOfRun } from './record-tables';
import { describe, idsOf, slot, type Tables } from './table';

/** Moves a level's old ghost into its history, in one transaction. If that is cut off, the next read does it. */
export async function fileOldGhost(tables: Tables, room: string, level: string): Promise<void> {
  const from = slot(GHOSTS, room, level);
  const seen = await tables.read(from);
  if (!seen) return;
  const { id } = timeOfRun(seen);
  const [recordSlot, to] = [slot(RECORDS, room, level), slot(GHOSTS, room, level, id)];
  await tables.edit(describe(recordSlot), [recordSlot, from, to], (edit) => {
    const [record, ghost] = [edit.get(recordSlot), edit.get(from)];
    const told = ghost && timeOfRun(ghost);
    // Another tab has moved or replaced it meanwhile.
    if (!ghost || told?.id !== id) return;
    const old = record?.times.find(({ course, seconds }) => course === null && seconds === told.seconds);
    // With its record damaged, the ghost still shows that the level was finished, and in what time.
    const unknown = {
      coins: { got: 0, total: countCoins(ghost.course) },
      medal: null,
      setAt: 0,
      finishedAt: 0,
    };
    const time: BestTime = { ...unknown, ...old, ...told };
    const rest = record && { ...record, times: record.times.filter((each) => each !== old) };
    edit.set(
      recordSlot,
      mergeRecords(rest, { coins: time.coins, medal: time.medal, gems: [], times: [time] }),
    );
    edit.set(to, fasterRun(edit.get(to), ghost));
    edit.delete(from);
  });
}

/** Those of one room, or of all. */
export async function fileOldGhosts(tables: Tables, ...room: string[]): Promise<void> {
  for (const key of await tables.shelf.keys(`${slot(GHOSTS, ...room).key}/`)) {
    const ids = idsOf(key);
    if (ids.length === 2) await fileOldGhost(tables, ids[0], ids[1]);
  }
}
