import type { Vec3 } from '../../math/vector';
import { dropUnusedVertices, forEachTriangle, triangleCount, type Triangles } from '../geometry';
import { meshesOf, type Room, type RoomPart } from '../room';
import type { PaintedMesh } from './colors/paint';
import { formatCount } from './limits';

/** Strays lie beyond an empty gap: at least this many times as far out as the rest of the scan. */
const STRAY_GAP = 5;
/** And at least this far out in the file's unit, which is a metre or less. */
const NEAREST_STRAY = 40;
const SAMPLED_CORNERS = 5000;
/** No unit makes a room of numbers larger than this. */
const LARGEST_NUMBER = 1e9;

/** The room without what is not a number, and without strays far from the rest. */
export function cleanRoom(room: Room): { room: Room; notes: string[] } {
  const isNumber = (value: number): boolean => Math.abs(value) < LARGEST_NUMBER;
  const finite = keepWhere(room, (x, y, z) => isNumber(x) && isNumber(y) && isNumber(z));
  const center = medianCorner(meshesOf(finite));
  const reach = reachOf(meshesOf(finite), center);
  const near = keepWhere(finite, (x, y, z) => offCenter(x, y, z, center) <= reach);

  const [all, finiteCount, nearCount] = [room, finite, near].map(faceCount);
  const note = (count: number, why: string): string[] =>
    count > 0 ? [`Left out ${formatCount(count)} ${count === 1 ? 'face' : 'faces'} ${why}.`] : [];
  return {
    room: near,
    notes: [
      ...note(all - finiteCount, 'with a corner that is not a number'),
      ...note(finiteCount - nearCount, 'far away from the rest'),
    ],
  };
}

const faceCount = (room: Room): number =>
  room.parts.reduce((sum, part) => sum + (part.type === 'mesh' ? part.indices.length / 3 : 1), 0);

type PointTest = (x: number, y: number, z: number) => boolean;

function keepWhere(room: Room, isGood: PointTest): Room {
  const keptOf = (part: RoomPart): RoomPart[] => {
    if (part.type === 'plane') return part.polygon.every((point) => isGood(...point)) ? [part] : [];
    if (part.type === 'box')
      return isGood(...part.pose.position) && part.size.every((side) => side < LARGEST_NUMBER) ? [part] : [];
    const kept = keepTriangles(part, isGood);
    return kept.indices.length > 0 ? [kept] : [];
  };
  return { parts: room.parts.flatMap(keptOf) };
}

function keepTriangles(mesh: PaintedMesh, isGood: PointTest): PaintedMesh {
  const { positions, indices, paint } = mesh;
  const good = new Uint8Array(positions.length / 3).map((_, at) =>
    Number(isGood(positions[3 * at], positions[3 * at + 1], positions[3 * at + 2])),
  );
  if (!good.includes(0)) return mesh;
  const ofGoodTriangles = (list: Uint32Array): Uint32Array => {
    const kept = new Uint32Array(list.length);
    let length = 0;
    for (let at = 0; at < list.length; at += 3) {
      if (!good[indices[at]] || !good[indices[at + 1]] || !good[indices[at + 2]]) continue;
      for (let corner = 0; corner < 3; corner++) kept[length++] = list[at + corner];
    }
    return kept.subarray(0, length);
  };
  return {
    ...mesh,
    ...dropUnusedVertices({ positions, indices: ofGoodTriangles(indices) }),
    paint: paint && { ...paint, corners: ofGoodTriangles(paint.corners) },
  };
}

const offCenter = (x: number, y: number, z: number, center: Vec3): number =>
  Math.max(Math.abs(x - center[0]), Math.abs(y - center[1]), Math.abs(z - center[2]));

function medianCorner(meshes: Triangles[]): Vec3 {
  const stride = Math.ceil((3 * triangleCount(meshes)) / SAMPLED_CORNERS);
  const samples: number[][] = [[], [], []];
  let at = 0;
  for (const { positions, indices } of meshes) {
    for (; at < indices.length; at += stride)
      samples.forEach((list, axis) => list.push(positions[3 * indices[at] + axis]));
    at -= indices.length;
  }
  return samples.map((list) => list.sort((a, b) => a - b)[list.length >> 1] ?? 0) as Vec3;
}

/** How far the scan goes from its centre before the first wide gap. Distances are grouped by powers of two. */
function reachOf(meshes: Triangles[], center: Vec3): number {
  if (meshes.length === 0) return Infinity;
  const shells = Array.from({ length: 33 }, () => ({ corners: 0, nearest: Infinity, farthest: 0 }));
  let reach = NEAREST_STRAY / STRAY_GAP;
  forEachTriangle(meshes, (...corners) => {
    let [nearest, farthest] = [Infinity, 0];
    for (const [x, y, z] of corners) {
      const distance = offCenter(x, y, z, center);
      const shell = shells[32 - Math.clz32(distance)];
      shell.corners++;
      shell.nearest = Math.min(shell.nearest, distance);
      shell.farthest = Math.max(shell.farthest, distance);
      nearest = Math.min(nearest, distance);
      farthest = Math.max(farthest, distance);
    }
    if (farthest > reach && farthest < STRAY_GAP * nearest && isSheetAcross(corners, center))
      reach = farthest;
  });
  let cornersLeftToHalf = (3 * triangleCount(meshes)) / 2;
  for (const { corners, nearest, farthest } of shells) {
    if (cornersLeftToHalf >= 0 || nearest <= STRAY_GAP * reach) reach = Math.max(reach, farthest);
    cornersLeftToHalf -= corners;
  }
  return STRAY_GAP * reach;
}

/** A modelled floor may be two huge triangles under the rest, with every corner far away. */
function isSheetAcross(corners: Vec3[], center: Vec3): boolean {
  const flatAxis = center.findIndex((_, axis) =>
    corners.every((corner) => corner[axis] === corners[0][axis]),
  );
  const spans = (axis: number): boolean =>
    corners.some((corner) => corner[axis] < center[axis]) &&
    corners.some((corner) => corner[axis] > center[axis]);
  return flatAxis >= 0 && spans((flatAxis + 1) % 3) && spans((flatAxis + 2) % 3);
}
