import { turnByYaw } from '../../src/math/pose';
import { randomBetween, type Random } from '../../src/math/random';
import { add, type Vec3 } from '../../src/math/vector';
import type { RoomMesh } from '../../src/room/room';
import { boxMesh } from './shapes';

/** From its left, bottom and front to its right, top and back. */
type Slab = [x0: number, y0: number, z0: number, x1: number, y1: number, z1: number];

/** Furniture faces -Z, and is centred on the origin. */
export interface Furniture {
  slabs: Slab[];
  topY: number;
}

const legs = (w: number, y: number, d: number): Slab[] =>
  [-w / 2, w / 2 - 0.05].flatMap((x) =>
    [-d / 2, d / 2 - 0.05].map((z): Slab => [x, 0, z, x + 0.05, y, z + 0.05]),
  );
const slab = (w: number, [y0, y1]: number[], d: number): Slab => [-w / 2, y0, -d / 2, w / 2, y1, d / 2];

export const table = (w: number, y: number, d: number): Furniture => ({
  slabs: [slab(w, [y - 0.04, y], d), ...legs(w, y - 0.04, d)],
  topY: y,
});

export const cupboard = (w: number, y: number, d: number): Furniture => ({
  slabs: [slab(w, [0, y], d)],
  topY: y,
});

export const chair = (w: number, y: number): Furniture => ({
  slabs: [...table(w, y, w).slabs, [-w / 2, y, w / 2 - 0.04, w / 2, y + 0.45, w / 2]],
  topY: y,
});

export const couch = (w: number, y: number, d: number): Furniture => ({
  slabs: [
    [-w / 2 + 0.16, 0, -d / 2, w / 2 - 0.16, y, d / 2 - 0.22],
    [-w / 2, 0, d / 2 - 0.22, w / 2, y + 0.38, d / 2],
    ...[-w / 2, w / 2 - 0.16].map((x): Slab => [x, 0, -d / 2, x + 0.16, y + 0.18, d / 2 - 0.22]),
  ],
  topY: y,
});

export const bed = (w: number, y: number, d: number): Furniture => ({
  slabs: [
    [-w / 2, 0, -d / 2, w / 2, y, d / 2 - 0.06],
    [-w / 2 + 0.1, y, d / 2 - 0.5, w / 2 - 0.1, y + 0.12, d / 2 - 0.1],
    [-w / 2, 0, d / 2 - 0.06, w / 2, y + 0.5, d / 2],
  ],
  topY: y,
});

export const bookcase = (w: number, y: number, d: number): Furniture => ({
  slabs: [
    ...[0.2, 0.4, 0.6, 0.8, 1].map((share) => slab(w - 0.04, [share * y - 0.02, share * y], d)),
    ...[-w / 2, w / 2 - 0.02].map((x): Slab => [x, 0, -d / 2, x + 0.02, y, d / 2]),
  ],
  topY: y,
});

/** Each sort in the sizes that shops sell, with the name that the survey should give it. */
export const SORTS: Record<string, { kind: string; soft: boolean; make: (random: Random) => Furniture }> = {
  'dining table': { kind: 'table', soft: false, make: sized(table, [0.8, 2.2], [0.7, 0.78], [0.75, 1.1]) },
  desk: { kind: 'table', soft: false, make: sized(table, [0.9, 1.8], [0.7, 0.8], [0.5, 0.8]) },
  'coffee table': { kind: 'table', soft: false, make: sized(table, [0.8, 1.3], [0.35, 0.5], [0.45, 0.75]) },
  chair: { kind: 'seat', soft: false, make: sized(chair, [0.4, 0.52], [0.42, 0.5]) },
  armchair: { kind: 'seat', soft: true, make: sized(couch, [0.9, 1.1], [0.38, 0.48], [0.85, 1]) },
  couch: { kind: 'seat', soft: true, make: sized(couch, [1.5, 2.4], [0.38, 0.48], [0.8, 1.05]) },
  bed: { kind: 'bed', soft: true, make: sized(bed, [0.9, 1.9], [0.3, 0.7], [1.95, 2.2]) },
  sideboard: { kind: 'shelf', soft: false, make: sized(cupboard, [0.8, 2], [0.6, 1], [0.35, 0.5]) },
  bookcase: { kind: 'shelf', soft: false, make: sized(bookcase, [0.6, 1.2], [1.5, 2.1], [0.28, 0.4]) },
};

function sized(make: (...sizes: number[]) => Furniture, ...ranges: number[][]) {
  return (random: Random) => make(...ranges.map(([least, most]) => randomBetween(random, least, most)));
}

export const placed = ({ slabs }: Furniture, [x, z]: number[], yaw = 0, floorY = 0): RoomMesh[] =>
  slabs.map(([x0, y0, z0, x1, y1, z1]) => {
    const middle: Vec3 = [(x0 + x1) / 2, (y0 + y1) / 2, (z0 + z1) / 2];
    return boxMesh(add([x, floorY, z], turnByYaw(middle, yaw)), [x1 - x0, y1 - y0, z1 - z0], yaw);
  });
