import { InputError } from '../../input-error';
import { headOf, viewOf } from '../bytes';
import type { PaintedMesh } from '../colors/paint';
import { cutOff, damaged, GAUSSIAN_SPLAT, indexOutOfRange, pointCloud } from '../errors';
import type { Format, Reading, ReadOptions } from '../format';
import { checkCount, formatCount } from '../limits';
import { FaceList } from './face-list';
import { PlyColors } from './ply-colors';
import { readPlyHeader, type NumberType, type PlyElement, type PlyHeader } from './ply-header';
import { Scanner } from './scanner';

const AXES = ['x', 'y', 'z'];
const CORNER_LISTS = ['vertex_indices', 'vertex_index'];
/** As the first trainer of splats wrote them, and as SuperSplat packs them. */
const SPLAT_PROPERTIES = ['f_dc_0', 'rot_0', 'packed_rotation'];
const PROGRESS_ITEMS = 50_000;

/** The numbers after the header, whether they are text or binary. */
interface Body {
  next: (type: NumberType) => number;
  fractionRead: () => number;
}

export const ply: Format = {
  matches: (bytes) => /^\s*ply\s/i.test(headOf(bytes)),
  read: readPly,
};

function readPly(bytes: Uint8Array, options: ReadOptions): Reading {
  const header = readPlyHeader(bytes);
  const [vertex, face] = ['vertex', 'face'].map((name) =>
    header.elements.find((element) => element.name === name),
  );
  if (!face?.count && vertex?.properties.some(({ name }) => SPLAT_PROPERTIES.includes(name)))
    throw new InputError(GAUSSIAN_SPLAT);
  if (!vertex || !AXES.every((axis) => vertex.properties.some(({ name }) => name === axis))) {
    throw damaged('its header lists no vertices with x, y and z');
  }
  if (!face?.count) throw pointCloud(vertex.count);
  if (!face.properties.some(({ name }) => CORNER_LISTS.includes(name))) {
    throw damaged('its header gives the faces no "vertex_indices"');
  }
  checkCount(vertex.count, 'vertices');
  checkCount(face.count, 'triangles');
  if (vertex.count + face.count > bytes.length) throw tooShort(header);

  const positions = new Float32Array(3 * vertex.count);
  const faces = new FaceList(face.count);
  const colors = options.colors === false ? undefined : new PlyColors();
  const body = header.encoding === 'ascii' ? textBody(bytes, header) : binaryBody(bytes, header);
  const lastNeeded = Math.max(header.elements.indexOf(vertex), header.elements.indexOf(face));
  for (const element of header.elements.slice(0, lastNeeded + 1)) {
    const readItem = itemReader(
      element,
      body,
      { positions, faces, colors },
      element === vertex,
      element === face,
    );
    for (let item = 0; item < element.count && element.properties.length > 0; item++) {
      readItem(item);
      if (item % PROGRESS_ITEMS === 0) options.onProgress?.(body.fractionRead());
    }
  }
  const { indices, corners } = faces.finish(positions);
  const paint = colors?.finish(faces, header.textureFiles, options);
  const mesh: PaintedMesh = {
    type: 'mesh',
    id: 'mesh',
    positions,
    indices,
    paint: paint && { ...paint, corners },
  };
  return { room: { parts: [mesh] }, format: 'PLY', certainty: 'open' };
}

function itemReader(
  element: PlyElement,
  body: Body,
  { positions, faces, colors }: { positions: Float32Array; faces: FaceList; colors?: PlyColors },
  isVertex: boolean,
  isFace: boolean,
): (item: number) => void {
  const vertices = positions.length / 3;
  const fields = element.properties.map((property) => ({
    ...property,
    keep: isVertex || isFace ? colors?.keeperOf(element, property) : undefined,
    axis: isVertex ? AXES.indexOf(property.name) : -1,
    isCorners: isFace && CORNER_LISTS.includes(property.name),
  }));
  const corners: number[] = [];
  return (item) => {
    for (const { type, countType, axis, isCorners, keep } of fields) {
      const count = countType ? body.next(countType) : 1;
      if (isCorners) checkCount(count || 0, 'corners in one polygon');
      for (let at = 0; at < count; at++) {
        const value = body.next(type);
        if (axis >= 0) positions[3 * item + axis] = value;
        keep?.(value, item);
        if (!isCorners) continue;
        if (!(value >= 0 && value < vertices)) throw indexOutOfRange(`face ${item + 1}`, value, vertices);
        corners[at] = value;
        colors?.addCorner(item);
      }
      if (isCorners) faces.add(corners, Math.floor(count) || 0);
    }
  };
}

function textBody(bytes: Uint8Array, header: PlyHeader): Body {
  const scanner = new Scanner(bytes);
  scanner.at = header.end;
  return {
    next() {
      if (!scanner.hasWord()) throw tooShort(header);
      return scanner.number();
    },
    fractionRead: () => scanner.at / bytes.length,
  };
}

function binaryBody(bytes: Uint8Array, header: PlyHeader): Body {
  const view = viewOf(bytes);
  const littleEndian = header.encoding === 'binary_little_endian';
  let at = header.end + (headOf(bytes.subarray(header.end), 2) === '\r\n' ? 2 : 1);
  return {
    next(type) {
      at += type.bytes;
      if (at > bytes.length) throw tooShort(header);
      return type.get(view, at - type.bytes, littleEndian);
    },
    fractionRead: () => at / bytes.length,
  };
}

function tooShort({ elements }: PlyHeader): Error {
  const promised = elements.slice(0, 2).map(({ name, count }) => `${formatCount(count)} of "${name}"`);
  return cutOff(`it holds less than its header promises (${promised.join(' and ')})`);
}
