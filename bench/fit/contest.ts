// Both sides of the `fit` benchmark, for Node or a page.
import { readLevel } from '../../src/level/format/read';
import type { Havok } from '../../src/physics/havok';
import { readRoom } from '../../src/room/formats/read';
import { solidMeshes } from '../../src/room/solid';
import { oneMeshShapeMs } from '../stock-room';
import { timeFit } from './time-fit';

/** The room is read afresh for each level, so that nothing that was worked out for one helps the next. */
export async function timeBothSides(havok: Havok, roomText: string, levelText: string) {
  const { room } = await readRoom(new TextEncoder().encode(roomText));
  const times = await timeFit(havok, room, readLevel(levelText, 'level'));
  return { ...times, baseline: oneMeshShapeMs(havok, solidMeshes(room)) };
}
