import { vectorAt, type Triangles } from '../../survey/mesh/triangles';
import type { Thing } from '../../survey/types';
import type { Rgb } from '../palette';
import { splitAtCreases, spreadToVertices, type Creased } from './creases';
import { splitByWall, type Drawable } from './drawable';
import { OWNER, type Owners } from './owners';
import type { Wall } from './walls';

const TOP = { withinM: 0.07, normalY: 0.45 };
const BLUR_PASSES = { normals: 2, borders: 3 };

/** A colour for each triangle. */
export type Coloring = (triangle: number) => Rgb;

function perTriangle(
  count: number,
  size: number,
  valuesOf: (triangle: number) => readonly number[],
): Float32Array {
  const values = new Float32Array(size * count);
  for (let triangle = 0; triangle < count; triangle++) values.set(valuesOf(triangle), size * triangle);
  return values;
}

/** Turns the room's triangles into drawables, which differ only in their colours. Triangles keep their order. */
export class Paintwork {
  private readonly mesh: Creased;
  private readonly normals: Float32Array;
  /** For each vertex, how far it is floor and how far wall. The shader draws a sharp border where they pass a half. */
  private readonly borders: Float32Array;

  constructor(
    private readonly triangles: Triangles,
    private readonly owners: Owners,
    walls: Wall[],
    things: Thing[],
  ) {
    const { count, areas } = triangles;
    const { ownerOf, wallOf } = owners;
    // A wall, a floor and a thing's main top are lit as the planes that they are, whatever their bumps.
    const normals = perTriangle(count, 3, (triangle) => {
      const own = vectorAt(triangles.normals, triangle);
      if (ownerOf[triangle] === OWNER.floor) return [0, 1, 0];
      const offTop = triangles.centers[3 * triangle + 1] - (things[ownerOf[triangle]]?.tops[0].y ?? Infinity);
      if (Math.abs(offTop) < TOP.withinM && own[1] > TOP.normalY) return [0, 1, 0];
      const wall = ownerOf[triangle] === OWNER.wall ? walls[wallOf[triangle] - 1]?.normal : undefined;
      return wall && own[0] * wall[0] + own[2] * wall[2] > 0.2 ? wall : own;
    });
    this.mesh = splitAtCreases(triangles);
    this.normals = spreadToVertices(this.mesh, areas, normals, BLUR_PASSES.normals);
    const borders = perTriangle(count, 2, (triangle) => [
      Number(ownerOf[triangle] === OWNER.floor),
      Number(ownerOf[triangle] === OWNER.wall || ownerOf[triangle] === OWNER.ceiling),
    ]);
    this.borders = spreadToVertices(this.mesh, areas, borders, BLUR_PASSES.borders);
  }

  /** A thing's colour runs a little way under the floor and walls beside it, so that it is pure up to their border. */
  paint(colorOf: Coloring, thingsRunUnder: boolean): Drawable {
    const { mesh, normals, borders, triangles, owners } = this;
    const colors = perTriangle(triangles.count, 4, (triangle) => {
      const weight = thingsRunUnder && owners.ownerOf[triangle] < 0 ? 1e-4 : 1;
      const [red, green, blue] = colorOf(triangle);
      return [weight * red, weight * green, weight * blue, weight];
    });
    const spread = spreadToVertices(mesh, triangles.areas, colors, 2);
    const [paint, parts] = [new Uint8Array(spread.length), new Uint8Array(spread.length)];
    for (let at = 0; at < spread.length; at += 4) {
      for (let part = 0; part < 3; part++)
        paint[at + part] = (255 * spread[at + part]) / spread[at + 3] + 0.4;
      paint[at + 3] = 255 * borders[at / 2] + 0.4;
      parts[at + 1] = 255 * borders[at / 2 + 1] + 0.4;
    }
    return splitByWall({ ...mesh, normals, paint, parts }, owners.wallOf).split;
  }
}
