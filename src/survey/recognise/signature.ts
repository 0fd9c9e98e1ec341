import { addScaled, dot, length, normalize, scale, subtract, type Vec3 } from '../../math/vector';
import { areaNormal, forEachTriangle } from '../../room/geometry';
import type { Room } from '../../room/room';
import { solidMeshes } from '../../room/solid';

const FINEST_SPACING_M = 0.15;
/** A scan of a whole building is sampled more coarsely, to stay near this. */
const MOST_SAMPLES = 12_000;
/** Triangles in one cell share a sample if their normals are within 60°. */
const SAME_SIDE_COSINE = 0.5;
/** Slivers of surface are mostly noise. */
const LEAST_SHARE_OF_CELL = 0.1;
const MOST_SPLITS = 2000;

/** A room's surfaces as evenly spread samples: enough to recognise it without the room. Plain data. */
export interface RoomSignature {
  spacing: number;
  /** Three numbers for each sample. */
  points: Float32Array;
  normals: Float32Array;
  areas: Float32Array;
}

/** Sums, weighted by area. */
interface Patch {
  point: Vec3;
  normal: Vec3;
  area: number;
}

const cache = new WeakMap<Room, RoomSignature>();

export function signatureOf(room: Room): RoomSignature {
  let signature = cache.get(room);
  if (!signature) cache.set(room, (signature = sample(room)));
  return signature;
}

/** Tells cells apart within 1,024 of each other, and is a small integer, which a Map is quick with. */
export const cellKey = (x: number, y: number, z: number): number =>
  ((x & 1023) << 20) | ((y & 1023) << 10) | (z & 1023);

function sample(room: Room): RoomSignature {
  const meshes = solidMeshes(room);
  let totalArea = 0;
  forEachTriangle(meshes, (a, b, c) => (totalArea += length(areaNormal(a, b, c)) / 2));
  const spacing = Math.max(FINEST_SPACING_M, Math.sqrt(totalArea / MOST_SAMPLES));

  const cells = new Map<number, Patch[]>();
  forEachTriangle(meshes, (a, b, c) => {
    const normal = normalize(areaNormal(a, b, c));
    forEachSpeck(a, b, c, spacing / 2, (point, area) => {
      const key = cellKey(
        Math.floor(point[0] / spacing),
        Math.floor(point[1] / spacing),
        Math.floor(point[2] / spacing),
      );
      let patches = cells.get(key);
      if (!patches) cells.set(key, (patches = []));
      addSpeck(patches, { point, normal, area });
    });
  });
  const patches = [...cells.values()]
    .flat()
    .filter(({ area }) => area > LEAST_SHARE_OF_CELL * spacing * spacing);
  return {
    spacing,
    points: new Float32Array(patches.flatMap(({ point, area }) => scale(point, 1 / area))),
    normals: new Float32Array(patches.flatMap(({ normal }) => normalize(normal))),
    areas: new Float32Array(patches.map(({ area }) => area)),
  };
}

function addSpeck(patches: Patch[], { point, normal, area }: Patch): void {
  let patch = patches.find((other) => dot(other.normal, normal) > SAME_SIDE_COSINE * length(other.normal));
  if (!patch) patches.push((patch = { point: [0, 0, 0], normal: [0, 0, 0], area: 0 }));
  for (let axis = 0; axis < 3; axis++) {
    patch.point[axis] += area * point[axis];
    patch.normal[axis] += area * normal[axis];
  }
  patch.area += area;
}

/** Cuts a triangle into rows along its longest edge, and those into pieces no larger than `size`. */
function forEachSpeck(
  a: Vec3,
  b: Vec3,
  c: Vec3,
  size: number,
  visit: (center: Vec3, area: number) => void,
): void {
  const area = length(areaNormal(a, b, c)) / 2;
  if (!(area > 0)) return;
  const [base, toApex] = [subtract(b, a), subtract(c, a)];
  const [width, others] = [length(base), Math.max(length(toApex), length(subtract(c, b)))];
  if (others > width) return forEachSpeck(b, c, a, size, visit);
  const rows = Math.min(MOST_SPLITS, Math.ceil((2 * area) / width / size));
  for (let row = 0; row < rows; row++) {
    const rise = rows === 1 ? 1 / 3 : (row + 0.5) / rows;
    const rowArea = (area * (2 * (rows - row) - 1)) / (rows * rows);
    const pieces = Math.min(MOST_SPLITS, Math.ceil((width * (1 - rise)) / size));
    const start = addScaled(a, toApex, rise);
    for (let piece = 0; piece < pieces; piece++) {
      visit(addScaled(start, base, ((piece + 0.5) / pieces) * (1 - rise)), rowArea / pieces);
    }
  }
}
