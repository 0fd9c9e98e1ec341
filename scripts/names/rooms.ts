import { IDENTITY_POSE } from '../../src/math/pose';
import type { Room, RoomBox } from '../../src/room/room';
import { isSampleName } from '../../src/room/samples';
import { realRoom } from '../../test/support/real-rooms';
import { sampleRoom } from '../../test/support/samples';
import { modelsIn } from './catalogue';
import { showrooms } from './showrooms';
import { MODEL_LABELLED, type RoomSet } from './split';

const TABLE_BOX_M = 0.3;

const boxesFor = (name: string): RoomBox[] =>
  (MODEL_LABELLED[name] ?? []).map(([fromX, toX, fromZ, toZ, topY], at) => ({
    type: 'box',
    id: `table-${at}`,
    label: 'table',
    pose: { ...IDENTITY_POSE, position: [(fromX + toX) / 2, topY - TABLE_BOX_M / 2, (fromZ + toZ) / 2] },
    size: [toX - fromX, TABLE_BOX_M, toZ - fromZ],
  }));

/** The rooms of one part of a set, with their labels. */
export async function* labelledRooms(source: keyof RoomSet, names: string[], seed = 1): AsyncGenerator<Room> {
  if (source === 'catalogue') return yield* showrooms((await Promise.all(names.map(modelsIn))).flat(), seed);
  for (const name of names) {
    const { parts } = await (isSampleName(name) ? sampleRoom(name) : realRoom(name));
    yield { parts: [...parts, ...boxesFor(name)] };
  }
}
