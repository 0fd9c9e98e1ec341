import { addScaled, cross, dot, normalize, scale, type Vec3 } from '../../math/vector';
import { polygonNormal } from '../../room/polygon';
import type { RoomPlane } from '../../room/room';
import { UPRIGHT_NORMAL_Y } from '../mesh/triangles';
import { isOverDrop } from '../queries/drop';
import { UP } from '../queries/raycast';
import type { Opening, Survey } from '../types';

export type Found = Omit<Opening, 'isHole'>;
export type Known = Pick<Survey, 'collision' | 'floor' | 'floors' | 'floorPlan' | 'surfaces'>;

const KINDS = new Map<string | undefined, Opening['kind']>([
  ['door', 'door'],
  ['open door', 'door'],
  ['opening', 'door'],
  ['window', 'window'],
]);
/** The room is looked for at these distances from an opening. */
const PROBES_M = [0.15, 0.3, 0.6, 1];

/** Devices wind a plane either way, so it faces each side that has the room on it. */
export function labelledOpenings(known: Known, { label, polygon }: RoomPlane): Found[] {
  const kind = KINDS.get(label);
  if (!kind || polygon.length < 3) return [];
  const [x, y, z] = normalize(polygonNormal(polygon));
  if (Math.abs(y) > UPRIGHT_NORMAL_Y || (x === 0 && z === 0)) return [];
  const normal = normalize([x, 0, z]);
  let center: Vec3 = [0, 0, 0];
  const [width, height] = [cross(UP, normal), UP, normal].map((axis) => {
    const along = polygon.map((corner) => dot(corner, axis));
    const [least, most] = [Math.min(...along), Math.max(...along)];
    center = addScaled(center, axis, (least + most) / 2);
    return most - least;
  });
  const sides = [normal, scale(normal, -1)].map((way) => ({
    way,
    room: PROBES_M.filter((away) => !isOverDrop(known, addScaled(center, way, away))).length,
  }));
  const most = Math.max(1, ...sides.map(({ room }) => room));
  return sides
    .filter(({ room }) => room === most)
    .map(({ way }) => ({ kind, center, normal: way, size: [width, height] }));
}
