// Writes meshes as other tools do, so that the readers are tested against something besides our own writers.
import { length, type Vec3 } from '../../../src/math/vector';
import { METRES_PER_UNIT, type Unit } from '../../../src/room/formats/convention';
import {
  areaNormal,
  boundsOf,
  flipWinding,
  forEachTriangle,
  mergeMeshes,
  type Triangles,
} from '../../../src/room/geometry';
import type { Room } from '../../../src/room/room';
import { solidMeshes } from '../../../src/room/solid';
import { mapPositions } from '../../../src/room/transform';

export const bytesOf = (text: string) => new TextEncoder().encode(text);
export const meshOf = (room: Room) => mergeMeshes(solidMeshes(room));

/** Every triangle's nine coordinates, which do not depend on how vertices are shared or numbered. */
export function cornersOf(mesh: Triangles): Float32Array {
  const corners = new Float32Array(3 * mesh.indices.length);
  for (let at = 0; at < corners.length; at++)
    corners[at] = mesh.positions[3 * mesh.indices[Math.floor(at / 3)] + (at % 3)] + 0;
  return corners;
}

/** The furthest that a corner of one mesh is from the same corner of the other, along any axis. */
export function greatestError(actual: Triangles, expected: Triangles): number {
  const [a, b] = [cornersOf(actual), cornersOf(expected)];
  if (a.length !== b.length) return Infinity;
  return a.reduce((worst, value, at) => Math.max(worst, Math.abs(value - b[at])), 0);
}

export interface Convention {
  up?: 'y' | 'z';
  unit?: Unit;
  flipped?: boolean;
}

export function inConvention(
  mesh: Triangles,
  { up = 'y', unit = 'm', flipped = false }: Convention,
): Triangles {
  const positions = mapPositions(
    mesh.positions,
    ([x, y, z]) =>
      (up === 'z' ? [x, -z, y] : [x, y, z]).map((value) => value / METRES_PER_UNIT[unit]) as Vec3,
  );
  return { positions, indices: flipped ? flipWinding(mesh.indices) : mesh.indices };
}

const triples = (numbers: ArrayLike<number>) =>
  Array.from({ length: numbers.length / 3 }, (_, at) => [
    numbers[3 * at],
    numbers[3 * at + 1],
    numbers[3 * at + 2],
  ]);
const linesOf = (lines: string[]) => `${lines.join('\n')}\n`;

export const objText = ({ positions, indices }: Triangles) =>
  linesOf([
    ...triples(positions).map((point) => `v ${point.join(' ')}`),
    ...triples(indices).map((face) => `f ${face.map((index) => index + 1).join(' ')}`),
  ]);

const plyHeader = ({ positions, indices }: Triangles, encoding: string) =>
  linesOf([
    'ply',
    `format ${encoding} 1.0`,
    `element vertex ${positions.length / 3}`,
    ...['float x', 'float y', 'float z', 'uchar red'].map((property) => `property ${property}`),
    `element face ${indices.length / 3}`,
    'property list uchar int vertex_indices',
    'end_header',
  ]);

export const plyText = (mesh: Triangles) =>
  plyHeader(mesh, 'ascii') +
  linesOf([
    ...triples(mesh.positions).map((point) => `${point.join(' ')} 200`),
    ...triples(mesh.indices).map((face) => `3 ${face.join(' ')}`),
  ]);

export function plyBinary(mesh: Triangles, little = true): Uint8Array {
  const { positions, indices } = mesh;
  const body = new DataView(new ArrayBuffer((13 * (positions.length + indices.length)) / 3));
  positions.forEach((value, at) => body.setFloat32(4 * at + Math.floor(at / 3), value, little));
  const faces = (13 * positions.length) / 3;
  indices.forEach((index, at) => {
    body.setUint8(faces + 13 * Math.floor(at / 3), 3);
    body.setInt32(faces + 4 * at + Math.floor(at / 3) + 1, index, little);
  });
  return Buffer.concat([
    bytesOf(plyHeader(mesh, `binary_${little ? 'little' : 'big'}_endian`)),
    new Uint8Array(body.buffer),
  ]);
}

export function stlText(mesh: Triangles): string {
  const lines = ['solid room'];
  forEachTriangle([mesh], (...corners) =>
    lines.push(
      'facet normal 0 0 0',
      ' outer loop',
      ...corners.map((corner) => `  vertex ${corner.join(' ')}`),
      ' endloop',
      'endfacet',
    ),
  );
  return linesOf([...lines, 'endsolid room']);
}

export function stlBinary(mesh: Triangles): Uint8Array {
  const corners = cornersOf(mesh);
  const file = Buffer.alloc(84 + (50 * corners.length) / 9);
  file.write('solid though it is binary');
  file.writeUInt32LE(corners.length / 9, 80);
  corners.forEach((value, at) => file.writeFloatLE(value, 96 + 50 * Math.floor(at / 9) + 4 * (at % 9)));
  return file;
}

export function holoToolkitRoom(...chunks: Triangles[]): Uint8Array {
  const arrays = chunks.flatMap(({ positions, indices }) => [
    Int32Array.of(positions.length / 3, indices.length),
    mapPositions(positions, ([x, y, z]) => [x, y, -z]),
    flipWinding(indices),
  ]);
  return Buffer.concat(arrays.map((array) => new Uint8Array(array.buffer)));
}

export const MESH_WRITERS: Record<string, (mesh: Triangles) => Uint8Array> = {
  OBJ: (mesh) => bytesOf(objText(mesh)),
  'text PLY': (mesh) => bytesOf(plyText(mesh)),
  'binary PLY': (mesh) => plyBinary(mesh),
  'big-endian PLY': (mesh) => plyBinary(mesh, false),
  'text STL': (mesh) => bytesOf(stlText(mesh)),
  'binary STL': stlBinary,
};

/** The area that faces up, less the area that faces down. */
export function upwardArea(meshes: Triangles[]): number {
  let area = 0;
  forEachTriangle(meshes, (a, b, c) => (area += areaNormal(a, b, c)[1] / 2));
  return area;
}

export function areaOf(meshes: Triangles[]): number {
  let area = 0;
  forEachTriangle(meshes, (a, b, c) => (area += length(areaNormal(a, b, c)) / 2));
  return area;
}

export const roundedBounds = (meshes: Triangles[]) =>
  Object.values(boundsOf(meshes))
    .flat()
    .map((value) => Math.round(1000 * value) / 1000 + 0);
