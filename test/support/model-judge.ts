import { Vector3 } from '@babylonjs/core/Maths/math.vector.js';
import { invertPose, transformPoint } from '../../src/math/pose';
import { scale, type Vec3 } from '../../src/math/vector';
import { forEachTriangle } from '../../src/room/geometry';
import type { Room } from '../../src/room/room';
import { measureTriangles, vectorAt } from '../../src/survey/mesh/triangles';
import { isBoxClear } from '../../src/survey/queries/clearance';
import { raycast } from '../../src/survey/queries/raycast';
import type { Survey } from '../../src/survey/types';
import { solidBoxes } from '../../src/view/modelling/boxes';
import type { RoomModel } from '../../src/view/room/model';

const WITHIN_M = 0.02;

/** Slow. It is for the few points that the quick tests miss, such as those off the tip of a shard. */
function distanceToSolid({ collision }: Survey, point: Vec3): number {
  const [from, nearest] = [Vector3.FromArray(point), new Vector3()];
  let least = Infinity;
  forEachTriangle(collision, (...corners) => {
    const [a, b, c] = corners.map((corner) => Vector3.FromArray(corner));
    const distance = Vector3.ProjectOnTriangleToRef(from, a, b, c, nearest);
    if (distance < least) least = distance;
    // The projection overstates the distance to a sliver, which is never further than its own corners and middle.
    for (const on of [
      a,
      b,
      c,
      a
        .add(b)
        .add(c)
        .scale(1 / 3),
    ])
      least = Math.min(least, Vector3.Distance(from, on));
  });
  return least;
}

/** The corners and middles of the model's triangles, fine and coarse, that are over 2 cm from anything solid. */
export function straysOf(room: Room, survey: Survey, { house: { body, coarseIndices } }: RoomModel): Vec3[] {
  // This cube fits inside a ball of that radius, and most points pass by it alone.
  const side = (2 * WITHIN_M) / Math.sqrt(3);
  const ways = [-1, 0, 1].flatMap((x) => [-1, 0, 1].flatMap((y) => [-1, 0, 1].map((z): Vec3 => [x, y, z])));
  const isNear = (point: Vec3) =>
    !isBoxClear(survey, { center: point, size: [side, side, side], yaw: 0 }) ||
    ways.some(
      (way) => Math.hypot(...way) > 0 && raycast(survey, point, scale(way, 1 / Math.hypot(...way)), WITHIN_M),
    );
  const boxes = solidBoxes(room).map(({ pose, size }) => ({ inverse: invertPose(pose), size }));
  const isInBox = (point: Vec3) =>
    boxes.some(({ inverse, size }) =>
      transformPoint(inverse, point).every((at, axis) => Math.abs(at) < size[axis] / 2 + 0.001),
    );
  const middles = [body.indices, coarseIndices].flatMap((indices) => {
    const { centers, count } = measureTriangles({ ...body, indices });
    return Array.from({ length: count }, (_, at) => vectorAt(centers, at));
  });
  const corners = [...new Set(body.indices)].map((at) => vectorAt(body.positions, at));
  return [...corners, ...middles].filter(
    (point) => !isInBox(point) && !isNear(point) && distanceToSolid(survey, point) > WITHIN_M,
  );
}
