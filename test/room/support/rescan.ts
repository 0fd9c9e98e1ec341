import {
  composePoses,
  invertPose,
  rotate,
  transformPoint,
  yawOf,
  yawRotation,
  type Pose,
} from '../../../src/math/pose';
import { randomBetween, seededRandom } from '../../../src/math/random';
import { add, distance, dot, lerp, scale, type Vec3 } from '../../../src/math/vector';
import { boundsOf, forEachTriangle } from '../../../src/room/geometry';
import type { Room } from '../../../src/room/room';
import { solidMeshes } from '../../../src/room/solid';
import { transformRoom } from '../../../src/room/transform';

export function randomPose(seed: number): Pose {
  const random = seededRandom(seed, 1);
  const position = [10, 2, 10].map((reach) => randomBetween(random, -reach, reach)) as Vec3;
  return { position, rotation: yawRotation(randomBetween(random, -180, 180)) };
}

/**
 * The room as another scan would give it, from `randomPose(seed)`: its corners are gathered on a new grid,
 * which makes other triangles, then shaken by `noiseM`, and all but `cover` of them is cut off one side.
 */
export function rescan(room: Room, seed: number, { cover = 1, noiseM = 0.01, cellM = 0.09 } = {}): Room {
  const random = seededRandom(seed, 2);
  const cells = new Map<number, { index: number; sum: Vec3; count: number }>();
  const cellOf = (point: Vec3) => {
    const key = point.reduce((key, value) => 4096 * key + Math.floor(value / cellM) + 2048, 0);
    const cell = cells.get(key) ?? { index: cells.size, sum: [0, 0, 0], count: 0 };
    cells.set(key, Object.assign(cell, { sum: add(cell.sum, point), count: cell.count + 1 }));
    return cell.index;
  };
  const faces: number[][] = [];
  const split = (...corners: Vec3[]) => {
    const lengths = corners.map((corner, at) => distance(corner, corners[(at + 1) % 3]));
    const longest = lengths.indexOf(Math.max(...lengths));
    const [a, b, c] = [0, 1, 2].map((at) => corners[(longest + at) % 3]);
    if (lengths[longest] > 2 * cellM) {
      split(a, lerp(a, b, 0.5), c);
      split(lerp(a, b, 0.5), b, c);
    } else {
      faces.push(corners.map(cellOf));
    }
  };
  forEachTriangle(solidMeshes(transformRoom(room, randomPose(seed))), split);

  const points = [...cells.values()].map(({ sum, count }) =>
    add(scale(sum, 1 / count), [0, 0, 0].map(() => randomBetween(random, -noiseM, noiseM)) as Vec3),
  );
  const side = rotate([1, 0, 0], yawRotation(360 * random()));
  const kept = faces
    .filter((face) => new Set(face).size === 3)
    .sort((a, b) => dot(points[a[0]], side) - dot(points[b[0]], side));
  const indices = new Uint32Array(kept.slice(0, Math.round(cover * kept.length)).flat());
  return { parts: [{ type: 'mesh', id: 'rescan', positions: new Float32Array(points.flat()), indices }] };
}

/** How far apart two poses put the corners of a room's bounds, and how far their headings differ. */
export function poseError(room: Room, found: Pose, truth: Pose): { metres: number; degrees: number } {
  const { min, max } = boundsOf(solidMeshes(room));
  const corners: Vec3[] = [min, max, [min[0], min[1], max[2]], [max[0], min[1], min[2]]];
  return {
    metres: Math.max(
      ...corners.map((corner) => distance(transformPoint(found, corner), transformPoint(truth, corner))),
    ),
    degrees: Math.abs(yawOf(rotate([0, 0, -1], composePoses(invertPose(truth), found).rotation))),
  };
}
