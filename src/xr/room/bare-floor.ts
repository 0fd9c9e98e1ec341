import { transformPoint, type Pose } from '../../math/pose';
import { add, subtract, type Vec3 } from '../../math/vector';
import type { RoomPart } from '../../room/room';
import type { Kept } from './kept';

export const BARE_FLOOR_ID = 'bare-floor';
/** Large enough for a scan to count as complete. */
const HALF_SIDE_M = 2.6;
const REAL_FLOOR = { withinM: 0.25, leastSideM: 1 };

/**
 * A square on the headset's own floor, under the player. A room that has meshes ignores its planes,
 * so there it has to be a mesh.
 */
export function bareFloor([x, , z]: Vec3, toRoom: Pose, type: 'plane' | 'mesh'): RoomPart {
  const side = HALF_SIDE_M;
  const offsets: Vec3[] = [
    [-side, 0, -side],
    [-side, 0, side],
    [side, 0, side],
    [side, 0, -side],
  ];
  const polygon = offsets.map((offset) => transformPoint(toRoom, add([x, 0, z], offset)));
  const named = { id: BARE_FLOOR_ID, label: 'floor' };
  if (type === 'plane') return { ...named, type, polygon };
  return {
    ...named,
    type,
    positions: new Float32Array(polygon.flat()),
    indices: new Uint32Array([0, 1, 2, 0, 2, 3]),
  };
}

/** Whether a surface can take the bare floor's place. A lone wall or table must not pull it away. */
export function mayBeFloor({ part, extent }: Kept, floorY: number): boolean {
  const [width, height, depth] = subtract(extent.max, extent.min);
  if (part.type === 'box' || extent.min[1] > floorY + REAL_FLOOR.withinM) return false;
  return (
    part.type === 'mesh' || (height < REAL_FLOOR.withinM && Math.min(width, depth) > REAL_FLOOR.leastSideM)
  );
}
