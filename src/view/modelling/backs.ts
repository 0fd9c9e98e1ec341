// A scan has no back for what stands against a wall. When that wall is lowered, the thing would look like a hollow shell.
import { addScaled, lerp, raise, type Vec3 } from '../../math/vector';
import { nextCorner, triangleOf } from '../../survey/mesh/topology';
import { vectorAt } from '../../survey/mesh/triangles';
import { raycast } from '../../survey/queries/raycast';
import type { Survey } from '../../survey/types';
import type { Rgb } from '../palette';
import type { Builder } from './drawable';
import { OWNER } from './owners';
import type { Shape } from './shape';
import { alongWall, type Wall } from './walls';

const STEP_M = 0.08;
/** Rays start clear of the wall's own bulges. */
const OFF_WALL_M = 0.06;
const DEEPEST_M = 2.2;

/** How far down from a point the inside of a thing goes on: there a ray from the wall meets the back of its front. */
function insideBelow(survey: Survey, wall: Wall, top: Vec3): number {
  let downM = 0;
  while (top[1] - downM - STEP_M > wall.floorY) {
    const from = addScaled(raise(top, -downM - STEP_M), wall.normal, OFF_WALL_M);
    if (raycast(survey, from, wall.normal, DEEPEST_M)?.isFront !== false) return downM;
    downM += STEP_M;
  }
  return top[1] - wall.floorY;
}

/** Hangs a cap from each edge where the top of a thing runs into a wall. It faces the room, so it is seen only from outside. */
export function buildBacks(
  caps: Builder,
  survey: Survey,
  walls: Wall[],
  { triangles, across, owners: { ownerOf, wallOf } }: Shape,
  colorOf: (owner: number) => Rgb,
): void {
  across.forEach((other, edge) => {
    const triangle = triangleOf(edge);
    if (ownerOf[triangle] < 0 || wallOf[triangle] > 0 || ownerOf[other] !== OWNER.wall || wallOf[other] === 0)
      return;
    const wall = walls[wallOf[other] - 1];
    const [from, to] = [edge, nextCorner(edge)].map((at) =>
      vectorAt(triangles.positions, triangles.indices[at]),
    );
    // Seen from the room, the edges along a thing's top run from right to left.
    if (alongWall(wall, to) >= alongWall(wall, from)) return;
    const middle = lerp(from, to, 0.5);
    const downM = insideBelow(survey, wall, middle);
    const under = ([x, y, z]: Vec3): Vec3 => [x, Math.min(y, middle[1] - downM), z];
    if (downM > 0) caps.face([from, to, under(to), under(from)], wall.normal, colorOf(ownerOf[triangle]));
  });
}
