// One small room whose floor shows a picture of four colours, and a way to ask what colour a point of a skin has.
import { readFileSync } from 'node:fs';
import { decode } from 'fast-png';
import jpeg from 'jpeg-js';
import { dot, type Vec3 } from '../../../src/math/vector';
import { areaNormal, vertexAt } from '../../../src/room/geometry';
import type { Room } from '../../../src/room/room';
import type { SkinImage } from '../../../src/room/skin';
import { png } from '../../support/images';
import { boxRoom } from '../../support/shapes';
import { bytesOf, meshOf } from './exports';

export const [RED, GREEN, BLUE, YELLOW] = [
  [220, 20, 20],
  [20, 200, 20],
  [20, 20, 220],
  [230, 220, 20],
] as const;

/** Red is at its top left, green at its top right and blue at its bottom left. */
export const quarters = (side = 8) =>
  png(side, side, (x, y) => [RED, GREEN, BLUE, YELLOW][2 * Number(y >= side / 2) + Number(x >= side / 2)]);

/** 4 m by 4 m, round the origin. */
export const bareRoom = meshOf(boxRoom(4, 4, [], 2.5));
export const VERTICES = Array.from({ length: bareRoom.positions.length / 3 }, (_, at) =>
  vertexAt(bareRoom.positions, at),
);
export const FACES = Array.from({ length: bareRoom.indices.length / 3 }, (_, at) => [
  ...bareRoom.indices.subarray(3 * at, 3 * at + 3),
]);

/** Lays the picture on the floor with its top towards -Z. As in most formats, v rises from its bottom. */
export const uvOf = ([x, , z]: Vec3) => [(x + 2) / 4, (2 - z) / 4];

export const texturedObj = (library = 'scan.mtl') =>
  [
    `mtllib ${library}`,
    ...VERTICES.flatMap((point) => [`v ${point.join(' ')}`, `vt ${uvOf(point).join(' ')}`]),
    'usemtl photo',
    ...FACES.map((face) => `f ${face.map((at) => `${at + 1}/${at + 1}`).join(' ')}`),
    '',
  ].join('\n');

export const OBJ_FILES: Record<string, Uint8Array> = {
  'scan.obj': bytesOf(texturedObj()),
  'scan.mtl': bytesOf('newmtl photo\nKd 0.5 0.5 0.5\nmap_Kd textures/floor.png\n'),
  'textures/floor.png': quarters(),
};

export const testFile = (name: string) => new Uint8Array(readFileSync(`test/room/files/${name}`));

function pixelOf({ type, bytes, width, height }: SkinImage, u: number, v: number) {
  const { data } = type === 'image/png' ? decode(bytes) : jpeg.decode(bytes, { useTArray: true });
  const [x, y] = [u, v].map((share, axis) => Math.floor((share - Math.floor(share)) * [width, height][axis]));
  const at = ((y * width + x) * data.length) / (width * height);
  return [...data.slice(at, at + 3)];
}

/** The colour that is drawn on the floor, seen from above. */
export function floorColor({ skin = [] }: Room, x: number, z: number) {
  for (const { positions, indices, colors, texture } of skin) {
    for (let first = 0; first < indices.length; first += 3) {
      const corners = [...indices.subarray(first, first + 3)];
      const [a, b, c] = corners.map((corner) => vertexAt(positions, corner));
      const [whole, point] = [areaNormal(a, b, c), [x, 0, z] as Vec3];
      const shares = [areaNormal(point, b, c), areaNormal(a, point, c), areaNormal(a, b, point)].map(
        (part) => dot(part, whole) / dot(whole, whole),
      );
      if (whole[1] < 0.01 || Math.abs(a[1]) > 0.01 || shares.some((share) => share < -1e-6)) continue;
      const blend = (values: ArrayLike<number>, size: number, at: number) =>
        corners.reduce((sum, corner, each) => sum + shares[each] * values[size * corner + at], 0);
      const texel = texture && pixelOf(texture.image, blend(texture.uvs, 2, 0), blend(texture.uvs, 2, 1));
      return [0, 1, 2].map((at) => Math.round((blend(colors, 4, at) * (texel?.[at] ?? 255)) / 255));
    }
  }
}

/** The four quarters of the floor, as the picture lists them. */
export const floorQuarters = (room: Room) =>
  [-1, 1].flatMap((z) => [-1.1, 1.1].map((x) => floorColor(room, x, z)));
export const QUARTERS = [RED, GREEN, BLUE, YELLOW];
