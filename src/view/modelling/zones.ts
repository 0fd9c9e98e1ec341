// Over passthrough the room fills both eyes, but most of it wears little. So it is split into zones, and each zone gets
// a shader with only the paint that can lie there.
import { distance, lerp, type Vec3 } from '../../math/vector';
import { meanPoint } from '../../room/polygon';
import { loadSimplifier } from '../../room/simplifier';
import { vectorAt } from '../../survey/mesh/triangles';
import { join, pick, remake, type Drawable } from './drawable';
import { edgeDistanceAt, FRINGE_M, type LightVolume } from './light';

/** `SIDES` do not face up. `OPEN` is floor far from every edge, and `EDGES` is all other ground: tops first, then floor. */
export type Zones = Record<'SIDES' | 'EDGES' | 'OPEN', Drawable>;

const SIDES_ERROR_M = 0.012;
const SLACK_M = 0.03;
/** A floor is cut into triangles with sides no longer than this. A floor that would need too many gets larger ones. */
const TILE = { longestM: 0.3, mostAdded: 12_000 };

/** Halves each side that is too long. Its neighbour does the same, so no crack opens. */
function tiled(floor: Drawable, longestM: number): Drawable {
  const points = Array.from({ length: floor.positions.length / 3 }, (_, at) => vectorAt(floor.positions, at));
  const sources = points.map((_, vertex) => vertex);
  const middles = new Map<string, number>();
  const [indices, waiting] = [[] as number[], [...floor.indices]];
  while (waiting.length > 0) {
    if (sources.length > floor.positions.length / 3 + TILE.mostAdded) return tiled(floor, 2 * longestM);
    const corners = waiting.splice(-3);
    const sides = corners.map((from, at) => distance(points[from], points[corners[(at + 1) % 3]]));
    const longest = sides.indexOf(Math.max(...sides));
    if (!(sides[longest] > longestM)) {
      indices.push(...corners);
      continue;
    }
    const [a, b, c] = [0, 1, 2].map((at) => corners[(longest + at) % 3]);
    const key = `${Math.min(a, b)} ${Math.max(a, b)}`;
    if (!middles.has(key)) {
      middles.set(key, points.push(lerp(points[a], points[b], 0.5)) - 1);
      sources.push(sources[a]);
    }
    waiting.push(a, middles.get(key)!, c, middles.get(key)!, b, c);
  }
  return { ...remake(floor, sources, new Uint32Array(indices)), positions: new Float32Array(points.flat()) };
}

/** Nobody stands on a side, so it may be rougher than the ground. Its rims stay, and so it still meets the ground. */
async function roughened(sides: Drawable): Promise<Drawable> {
  if (sides.indices.length === 0) return sides;
  const simplifier = await loadSimplifier();
  const [indices] = simplifier.simplify(sides.indices, sides.positions, 3, 0, SIDES_ERROR_M, [
    'ErrorAbsolute',
    'LockBorder',
  ]);
  return pick({ ...sides, indices }, () => true);
}

/** Gives a test of whether a triangle is floor. */
export const floorOf =
  ({ paint, indices }: Drawable) =>
  (triangle: number): boolean =>
    paint[4 * indices[3 * triangle] + 3] > 0;

export async function splitIntoZones(room: Drawable, volume: LightVolume): Promise<Zones> {
  const firstOf = (triangle: number): number => room.indices[3 * triangle];
  const facesUp = (triangle: number): boolean => room.normals[3 * firstOf(triangle) + 1] > 0.05;
  const isFloor = floorOf(room);
  const floor = tiled(pick(room, isFloor), TILE.longestM);
  const isClear = (point: Vec3): boolean => edgeDistanceAt(volume, point) > FRINGE_M + SLACK_M;
  const isOpen = Array.from({ length: floor.indices.length / 3 }, (_, triangle) => {
    const corners = [0, 1, 2].map((at) => vectorAt(floor.positions, floor.indices[3 * triangle + at]));
    const isSideClear = (from: Vec3, at: number): boolean =>
      isClear(from) && isClear(lerp(from, corners[(at + 1) % 3], 0.5));
    return corners.every(isSideClear) && isClear(meanPoint(corners));
  });
  return {
    SIDES: await roughened(pick(room, (triangle) => !facesUp(triangle))),
    EDGES: join(
      pick(room, (triangle) => facesUp(triangle) && !isFloor(triangle)),
      pick(floor, (triangle) => !isOpen[triangle]),
    ),
    OPEN: pick(floor, (triangle) => isOpen[triangle]),
  };
}
