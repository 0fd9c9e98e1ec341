// Doors, windows and the backs of shelves are painted into their walls, which are cut along the rectangles' sides. So they
// have straight edges, and lie as near to what is solid as the wall does, however it bulges.
import type { Vec3 } from '../../math/vector';
import { vectorAt } from '../../survey/mesh/triangles';
import type { Rgb } from '../palette';
import { Builder, join, pick, type Drawable } from './drawable';
import { OWNER } from './owners';
import type { Shape } from './shape';
import { cutOut, type Measure } from './slicing';
import { FINISH } from './tints';
import { alongWall, type Wall } from './walls';

/** A rectangle on a wall. Its ends are as `alongWall` measures them. */
export interface Span {
  from: number;
  to: number;
  lowY: number;
  highY: number;
}

export interface Mural extends Span {
  wall: Wall;
  color: Rgb;
  finish?: number;
}

const sidesOf = ({ wall, from, to, lowY, highY }: Mural): Measure[] => [
  (point) => alongWall(wall, point) - from,
  (point) => to - alongWall(wall, point),
  (point) => point[1] - lowY,
  (point) => highY - point[1],
];

function mayTouch([a, b, c]: Vec3[], { wall, from, to, lowY, highY }: Mural): boolean {
  if (Math.max(a[1], b[1], c[1]) < lowY || Math.min(a[1], b[1], c[1]) > highY) return false;
  const alongs = [alongWall(wall, a), alongWall(wall, b), alongWall(wall, c)];
  return Math.max(...alongs) > from && Math.min(...alongs) < to;
}

/** The drawable has the shape's triangles. Where murals overlap, the first is seen. */
export function withMurals(
  painted: Drawable,
  { owners }: Shape,
  walls: Wall[],
  murals: Mural[],
  wallColor: Rgb,
): Drawable {
  const pieces = new Builder();
  const muralsOn = [[], ...walls.map((wall) => murals.filter((mural) => mural.wall === wall))];
  const isLeftWhole = (triangle: number): boolean => {
    if (owners.ownerOf[triangle] !== OWNER.wall || muralsOn[owners.wallOf[triangle]].length === 0)
      return true;
    const vertices = [0, 1, 2].map((corner) => painted.indices[3 * triangle + corner]);
    const own = muralsOn[owners.wallOf[triangle]];
    let rest = [vertices.map((vertex) => vectorAt(painted.positions, vertex))];
    const touched = own.filter((mural) => mayTouch(rest[0], mural));
    if (touched.length === 0) return true;
    const [normal, before] = [vectorAt(painted.normals, vertices[0]), pieces.triangles];
    [pieces.wall, pieces.isWall] = [owners.wallOf[triangle], false];
    for (const mural of touched) {
      const cuts = rest.map((corners) => cutOut(corners, sidesOf(mural)));
      pieces.finish = mural.finish ?? FINISH.plain;
      for (const { inside } of cuts) pieces.face(inside, normal, mural.color);
      rest = cuts.flatMap(({ outside }) => outside);
    }
    if (pieces.triangles === before) return true;
    [pieces.isWall, pieces.finish] = [true, FINISH.plain];
    for (const corners of rest) pieces.face(corners, normal, wallColor);
    return false;
  };
  return murals.length === 0 ? painted : join(pick(painted, isLeftWhole), pieces.build());
}
