import { rotate, transformPoint, type Pose } from '../../math/pose';
import type { Vec3 } from '../../math/vector';
import type { Rgb } from '../palette';

/** Triangles as the room's shader takes them. */
export interface Drawable {
  positions: Float32Array;
  normals: Float32Array;
  /** Four bytes a vertex: its colour, and how far it is floor. */
  paint: Uint8Array;
  /**
   * Four bytes a vertex: the number of the wall that it is lowered with or 0, how far it is wall, how clear it is if
   * glass, and its lines. A line is drawn along a side whose two ends have one of the lowest four bits in common.
   * The bits above those give its finish.
   */
  parts: Uint8Array;
  indices: Uint32Array;
}

export const LINE_BITS = 4;
/** How much shows through glass, unless it is given. */
const FROSTED = 0.24;
const SIZES = { positions: 3, normals: 3, paint: 4, parts: 4 } as const;
type Attribute = keyof typeof SIZES;

/** The values of the vertices in `sources`, in that order. */
export function gather<Values extends Float32Array | Uint8Array | Int32Array | Uint32Array>(
  values: Values,
  size: number,
  sources: ArrayLike<number>,
): Values {
  const gathered = new (values.constructor as new (length: number) => Values)(size * sources.length);
  for (let vertex = 0; vertex < sources.length; vertex++)
    for (let at = 0; at < size; at++) gathered[size * vertex + at] = values[size * sources[vertex] + at];
  return gathered;
}

/** A drawable whose vertices are copies of those in `sources`. */
export const remake = (from: Drawable, sources: ArrayLike<number>, indices: Uint32Array): Drawable => ({
  positions: gather(from.positions, 3, sources),
  normals: gather(from.normals, 3, sources),
  paint: gather(from.paint, 4, sources),
  parts: gather(from.parts, 4, sources),
  indices,
});

/** The triangles that pass a test, with only the vertices that they use. */
export function pick(from: Drawable, keeps: (triangle: number) => boolean): Drawable {
  const renumbered = new Int32Array(from.positions.length / 3).fill(-1);
  const [sources, indices]: number[][] = [[], []];
  for (let at = 0; at < from.indices.length; at += 3) {
    if (!keeps(at / 3)) continue;
    for (let corner = at; corner < at + 3; corner++) {
      const vertex = from.indices[corner];
      if (renumbered[vertex] < 0) renumbered[vertex] = sources.push(vertex) - 1;
      indices.push(renumbered[vertex]);
    }
  }
  return remake(from, sources, new Uint32Array(indices));
}

export const recolored = (from: Drawable, color: Rgb): Drawable => ({
  ...from,
  paint: from.paint.map((byte, at) => (at % 4 === 3 ? byte : Math.round(255 * color[at % 4]))),
});

export function join(...drawables: Drawable[]): Drawable {
  const joined = <Name extends Attribute | 'indices'>(name: Name): Drawable[Name] => {
    const make = drawables[0][name].constructor as new (length: number) => Drawable[Name];
    const values = new make(drawables.reduce((sum, each) => sum + each[name].length, 0));
    let [first, firstVertex] = [0, 0];
    for (const each of drawables) {
      values.set(name === 'indices' ? each.indices.map((index) => index + firstVertex) : each[name], first);
      first += each[name].length;
      firstVertex += each.positions.length / SIZES.positions;
    }
    return values;
  };
  return {
    positions: joined('positions'),
    normals: joined('normals'),
    paint: joined('paint'),
    parts: joined('parts'),
    indices: joined('indices'),
  };
}

/** Gives each wall vertices of its own, so that it can be lowered alone. `sources` says what each is a copy of. */
export function splitByWall(from: Drawable, wallOf: Uint8Array): { split: Drawable; sources: number[] } {
  const count = from.positions.length / 3;
  const sources = Array.from({ length: count }, (_, vertex) => vertex);
  const walls = new Array<number>(count).fill(-1);
  const copies = new Map<number, number>();
  const indices = from.indices.map((vertex, corner) => {
    const wall = wallOf[Math.floor(corner / 3)];
    if (walls[vertex] < 0) walls[vertex] = wall;
    if (walls[vertex] === wall) return vertex;
    const key = 256 * vertex + wall;
    if (!copies.has(key)) {
      copies.set(key, sources.push(vertex) - 1);
      walls.push(wall);
    }
    return copies.get(key)!;
  });
  const split = remake(from, sources, indices);
  walls.forEach((wall, vertex) => (split.parts[4 * vertex] = Math.max(0, wall)));
  return { split, sources };
}

/** Makes a drawable out of boxes and flat shapes. */
export class Builder {
  /** The number of the wall that what is added from now on is lowered with, or 0. */
  wall = 0;
  /** Whether it is painted as wall, with a skirting board. */
  isWall = false;
  /** Whether it is painted as floor, with boards. */
  isFloor = false;
  /** One of `FINISH`. */
  finish = 0;
  private readonly values: Record<Attribute, number[]> = { positions: [], normals: [], paint: [], parts: [] };
  private readonly indices: number[] = [];

  get triangles(): number {
    return this.indices.length / 3;
  }

  /** A convex shape, anticlockwise as seen from its front. */
  face(corners: Vec3[], normal: Vec3, color: Rgb, clearness = FROSTED): this {
    this.fan(corners.map((corner) => this.vertex(corner, normal, color, clearness)));
    return this;
  }

  /** Draws lines along the last face, which has four corners. Each side is named by the corner that it starts from. */
  line(hasLine = [true, true, true, true]): this {
    const { parts } = this.values;
    const bitOf = (side: number): number => Number(hasLine[side % 4]) << (side % 4);
    for (let corner = 0; corner < 4; corner++)
      parts[parts.length - 13 + 4 * corner] |= bitOf(corner) | bitOf(corner + 3);
    return this;
  }

  /** `center` is given in the frame. Its edges are cut back by `bevel`, and shaded as if round. */
  box(frame: Pose, center: Vec3, size: Vec3, color: Rgb, bevel = 0.006): this {
    const cut = Math.min(bevel, Math.min(...size) / 2.5);
    const first = this.values.positions.length / 3;
    const sign = (corner: number, axis: number): number => 2 * ((corner >> axis) & 1) - 1;
    // Each corner has a vertex on each of its three faces.
    for (let corner = 0; corner < 8; corner++) {
      for (let face = 0; face < 3; face++) {
        const at = center.map(
          (middle, axis) => middle + sign(corner, axis) * (size[axis] / 2 - (axis === face ? 0 : cut)),
        ) as Vec3;
        const normal = center.map((_, axis) => (axis === face ? sign(corner, axis) : 0)) as Vec3;
        this.vertex(transformPoint(frame, at), rotate(normal, frame.rotation), color);
      }
    }
    const on = (corner: number, face: number): number => first + 3 * corner + face;
    const wound = (vertices: number[], way: number): void =>
      this.fan(way > 0 ? vertices : vertices.reverse());
    for (let corner = 0; corner < 8; corner++) {
      wound(
        [on(corner, 0), on(corner, 1), on(corner, 2)],
        sign(corner, 0) * sign(corner, 1) * sign(corner, 2),
      );
      for (let axis = 0; axis < 3; axis++) {
        const [u, v] = [(axis + 1) % 3, (axis + 2) % 3];
        const [along, byU, byV] = [corner | (1 << axis), corner | (1 << u), corner | (1 << v)];
        if (along !== corner)
          wound(
            [on(corner, u), on(corner, v), on(along, v), on(along, u)],
            sign(corner, u) * sign(corner, v),
          );
        if (byU !== corner && byV !== corner)
          wound([on(corner, axis), on(byU, axis), on(byU | byV, axis), on(byV, axis)], sign(corner, axis));
      }
    }
    return this;
  }

  build(): Drawable {
    const { positions, normals, paint, parts } = this.values;
    return {
      positions: new Float32Array(positions),
      normals: new Float32Array(normals),
      paint: new Uint8Array(paint),
      parts: new Uint8Array(parts),
      indices: new Uint32Array(this.indices),
    };
  }

  private fan(vertices: number[]): void {
    for (let at = 2; at < vertices.length; at++)
      this.indices.push(vertices[0], vertices[at - 1], vertices[at]);
  }

  private vertex(position: Vec3, normal: Vec3, color: Rgb, clearness = FROSTED): number {
    const { positions, normals, paint, parts } = this.values;
    normals.push(...normal);
    paint.push(...color.map((part) => Math.round(255 * part)), this.isFloor ? 255 : 0);
    parts.push(this.wall, this.isWall ? 255 : 0, 255 * clearness, this.finish << LINE_BITS);
    return positions.push(...position) / 3 - 1;
  }
}
