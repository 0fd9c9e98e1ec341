import { yawRotation, type Head, type Pose } from '../../src/math/pose';
import { randomBetween, seededRandom, type Random } from '../../src/math/random';
import { addScaled, cross, dot, length, normalize, subtract, type Vec3 } from '../../src/math/vector';
import { forEachTriangle, mergeMeshes } from '../../src/room/geometry';
import type { RoomMesh } from '../../src/room/room';

let nextId = 0;

interface SheetOptions {
  cell?: number;
  noise?: number;
  /** Where the scanner saw nothing. */
  missing?: (center: Vec3) => boolean;
}

/** A rectangle of small triangles, as a scanner gives it. It faces along `u × v`. */
export function sheet(
  corner: Vec3,
  u: Vec3,
  v: Vec3,
  { cell = 0.05, noise = 0, missing }: SheetOptions = {},
): RoomMesh {
  const [across, along] = [Math.round(length(u) / cell), Math.round(length(v) / cell)];
  const pointAt = (i: number, j: number) => addScaled(addScaled(corner, u, i / across), v, j / along);
  const [random, normal] = [seededRandom(across, along), normalize(cross(u, v))];
  const positions = new Float32Array(3 * (across + 1) * (along + 1));
  const indices: number[] = [];
  for (let j = 0, at = 0; j <= along; j++) {
    for (let i = 0; i <= across; i++, at++) {
      positions.set(addScaled(pointAt(i, j), normal, randomBetween(random, -noise, noise)), 3 * at);
      if (i === across || j === along || missing?.(pointAt(i + 0.5, j + 0.5))) continue;
      indices.push(at, at + 1, at + across + 2, at, at + across + 2, at + across + 1);
    }
  }
  return { type: 'mesh', id: `sheet-${nextId++}`, positions, indices: new Uint32Array(indices) };
}

/** A level sheet that faces up. */
export const level = ([x0, x1]: number[], y: number, [z0, z1]: number[], options?: SheetOptions) =>
  sheet([x0, y, z0], [0, 0, z1 - z0], [x1 - x0, 0, 0], options);

export const ceiling = ([x0, x1]: number[], y: number, [z0, z1]: number[], options?: SheetOptions) =>
  sheet([x0, y, z0], [x1 - x0, 0, 0], [0, 0, z1 - z0], options);

/** Four walls that face inwards. */
export function walls(
  [x0, x1]: number[],
  [y0, y1]: number[],
  [z0, z1]: number[],
  options: SheetOptions = { cell: 0.25 },
) {
  const corners: Vec3[] = [
    [x0, y0, z0],
    [x1, y0, z0],
    [x1, y0, z1],
    [x0, y0, z1],
  ];
  return corners.map((corner, at) =>
    sheet(corner, subtract(corners[(at + 1) % 4], corner), [0, y1 - y0, 0], options),
  );
}

export const headAt = (x: number, y: number, z: number, yaw = 0): Head => ({ position: [x, y, z], yaw });

export const randomPose = (random: Random): Pose => ({
  position: [randomBetween(random, -20, 20), randomBetween(random, -3, 3), randomBetween(random, -20, 20)],
  rotation: yawRotation(randomBetween(random, -180, 180)),
});

/** Casts rays at triangles with none of the survey's code, to judge it by. Gives the distance, or Infinity. */
export function rawRays(meshes: RoomMesh[]) {
  const tileM = 0.4;
  const tiles = new Map<number, Vec3[][]>();
  const keysWithin = (points: Vec3[]) => {
    const [[x0, x1], [y0, y1], [z0, z1]] = [0, 1, 2].map((axis) =>
      [Math.min, Math.max].map((pick) => Math.floor(pick(...points.map((point) => point[axis])) / tileM)),
    );
    const keys: number[] = [];
    for (let x = x0; x <= x1; x++)
      for (let y = y0; y <= y1; y++) for (let z = z0; z <= z1; z++) keys.push((x * 512 + y) * 512 + z);
    return keys;
  };
  forEachTriangle(meshes, (...corners) => {
    for (const key of keysWithin(corners)) if (!tiles.get(key)?.push(corners)) tiles.set(key, [corners]);
  });
  return (from: Vec3, direction: Vec3, reach: number): number => {
    let nearest = Infinity;
    for (let start = 0; start < reach && start < nearest; start += tileM) {
      const ends = [start, Math.min(reach, start + tileM)].map((along) => addScaled(from, direction, along));
      for (const [a, b, c] of keysWithin(ends).flatMap((key) => tiles.get(key) ?? [])) {
        const normal = cross(subtract(b, a), subtract(c, a));
        const along = dot(subtract(a, from), normal) / dot(direction, normal);
        if (!(along >= 0 && along <= reach && along < nearest)) continue;
        const point = addScaled(from, direction, along);
        const isLeftOf = (p: Vec3, q: Vec3) =>
          dot(cross(subtract(q, p), subtract(point, p)), normal) >= -1e-14;
        if (isLeftOf(a, b) && isLeftOf(b, c) && isLeftOf(c, a)) nearest = along;
      }
    }
    return nearest;
  };
}

/** A room's meshes as one, with only the triangles that lie wholly above a height. */
export function seenAbove(meshes: RoomMesh[], y: number): RoomMesh {
  const { positions, indices } = mergeMeshes(meshes);
  const kept: number[] = [];
  for (let at = 0; at < indices.length; at += 3) {
    const corners = [...indices.subarray(at, at + 3)];
    if (corners.every((vertex) => positions[3 * vertex + 1] > y)) kept.push(...corners);
  }
  return { type: 'mesh', id: 'seen', positions, indices: new Uint32Array(kept) };
}
