import { splitMesh } from '../../geometry';
import { InputError } from '../../input-error';
import type { PaintedMesh } from '../colors/paint';
import { cutOff, indexOutOfRange } from '../errors';
import type { Format, Reading, ReadOptions } from '../format';
import { checkCount, formatCount } from '../limits';
import { FaceList } from './face-list';
import { ObjColors } from './obj-colors';
import { isLineEnd, Scanner } from './scanner';

const SNIFFED_BYTES = 1 << 20;
/** Past this many, objects are joined: some tools write one for each face. */
const MOST_OBJECTS = 2000;
/** More vertex lines than this after the last face are the start of an object whose faces are gone. */
const MOST_TRAILING_LINES = 20;

export const obj: Format = {
  matches(text) {
    const scanner = new Scanner(text.subarray(0, SNIFFED_BYTES));
    for (; scanner.hasWord(); scanner.skipLine()) {
      if (!scanner.takeKeyword('v') && !scanner.takeKeyword('vn') && !scanner.takeKeyword('f')) continue;
      if (/^[-+\u2212]?[.,]?\d[\d.,/e+-]*(\s+[-+\u2212]?[.,]?\d|$)/i.test(scanner.restOfLine())) return true;
    }
    return false;
  },
  read: readObj,
};

/** A quick first pass, so that a file past the limits is refused before anything is allocated. */
function countLines(text: Uint8Array): { vertices: number; faces: number } {
  const scanner = new Scanner(text);
  let [vertices, faces] = [0, 0];
  for (; scanner.hasWord(); scanner.skipLine()) {
    if (scanner.takeKeyword('v')) checkCount(++vertices, 'vertices');
    else if (scanner.takeKeyword('f')) checkCount(++faces, 'triangles');
  }
  return { vertices, faces };
}

async function readObj(text: Uint8Array, options: ReadOptions): Promise<Reading> {
  const counts = countLines(text);
  if (counts.faces === 0) throw noFaces(counts.vertices);
  const scanner = new Scanner(text, options.onProgress);
  const positions = new Float32Array(3 * counts.vertices);
  const faces = new FaceList(counts.faces);
  const colors = options.colors === false ? undefined : new ObjColors(counts.vertices);
  const objects = [{ id: 'mesh', start: 0 }];
  const corners: number[] = [];
  let [vertices, trailingLines] = [0, 0];

  for (; scanner.hasWord(); scanner.skipLine()) {
    if (scanner.takeKeyword('v')) {
      readVertex(scanner, positions, vertices);
      colors?.readVertexColor(scanner, vertices);
      vertices++;
      trailingLines++;
    } else if (scanner.takeKeyword('f')) {
      faces.add(corners, readFace(scanner, corners, vertices, counts.vertices, colors));
      trailingLines = 0;
    } else if (scanner.takeKeyword('vn')) {
      trailingLines++;
    } else if (scanner.takeKeyword('vt')) {
      colors?.readUv(scanner);
      trailingLines++;
    } else if ((scanner.takeKeyword('o') || scanner.takeKeyword('g')) && objects.length < MOST_OBJECTS) {
      if (objects[objects.length - 1].start === faces.length) objects.pop();
      objects.push({ id: scanner.restOfLine() || 'mesh', start: faces.length });
    } else {
      colors?.readOtherLine(scanner);
    }
  }

  const notes = checkEnding(text, trailingLines);
  const triangles = faces.finish(positions);
  const { paint, notes: colorNotes = [] } = (await colors?.finish(faces, options)) ?? {};
  const ofObject = (list: Uint32Array, at: number): Uint32Array =>
    list.subarray(objects[at].start, objects.at(at + 1)?.start);
  const groups = objects.map((_, at) => ofObject(triangles.indices, at));
  const parts = splitMesh(positions, groups).map((mesh, at): PaintedMesh => ({
    type: 'mesh',
    id: objects[at].id,
    ...mesh,
    ...(paint && { paint: { ...paint, corners: ofObject(triangles.corners, at) } }),
  }));
  return { room: { parts }, format: 'OBJ', certainty: 'open', notes: [...notes, ...colorNotes] };
}

function readVertex(scanner: Scanner, positions: Float32Array, vertex: number): void {
  for (let axis = 0; axis < 3; axis++) {
    if (!scanner.hasWordOnLine()) throw scanner.error('has a vertex with fewer than three numbers');
    positions[3 * vertex + axis] = scanner.number();
  }
}

/** Fills `corners` and returns how many there are. A negative index counts back from the last vertex so far. */
function readFace(
  scanner: Scanner,
  corners: number[],
  verticesSoFar: number,
  vertices: number,
  colors?: ObjColors,
): number {
  let count = 0;
  while (scanner.hasWordOnLine()) {
    colors?.addCorner(scanner.secondIntegerAt(scanner.at));
    const written = scanner.leadingInteger();
    const index = written < 0 ? verticesSoFar + written : written - 1;
    if (index < 0 || index >= vertices)
      throw indexOutOfRange(`line ${scanner.lineNumber()}`, written, vertices);
    corners[count++] = index;
    checkCount(count, 'corners in one polygon');
  }
  // Old versions of Blender write a loose edge as a face. At the very end of a file, it is a face that was cut off.
  const isEdge = count === 2 && isLineEnd(scanner.bytes[scanner.at]);
  if (count < 3 && !isEdge) throw scanner.error('has a face with fewer than three corners');
  return count;
}

/** OBJ has no length and no end mark, so a cut shows only in how the text stops. */
function checkEnding(text: Uint8Array, trailingLines: number): string[] {
  const endsMidLine = !isLineEnd(text[text.length - 1]);
  if (endsMidLine && hasUnevenCorners(text.subarray(text.findLastIndex(isLineEnd) + 1))) {
    throw cutOff('it stops in the middle of a face');
  }
  if (trailingLines <= MOST_TRAILING_LINES) return [];
  if (endsMidLine) throw cutOff('it stops in the middle of a list of vertices');
  return ['The file ends with vertices that no face uses, so it may be cut off.'];
}

function hasUnevenCorners(line: Uint8Array): boolean {
  const scanner = new Scanner(line);
  if (!scanner.hasWord() || !scanner.takeKeyword('f')) return false;
  const forms = new Set<string>();
  while (scanner.hasWordOnLine()) forms.add(scanner.word().replace(/-?\d+/g, '1'));
  return forms.size > 1;
}

const noFaces = (vertices: number): InputError =>
  new InputError(
    `This is a point cloud, or a mesh that was cut off: it has ${formatCount(vertices)} points and no faces. Export the scan again as a mesh.`,
  );
