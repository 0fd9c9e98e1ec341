import type { Room, RoomMesh } from '../room';
import { solidMeshes } from '../solid';
import { joinBytes } from './bytes';
import { Painter, type KeepBeside, type ObjPaint } from './obj-painter';

const LINES_A_CHUNK = 20_000;
const HEADING = '# A room from Roomhop: right-handed, Y up, in metres.';

/** The room's solid surfaces. OBJ has no place for the planes and boxes that come with a mesh. */
export function writeObj(room: Room): Uint8Array<ArrayBuffer> {
  return joinBytes([encode([HEADING]), encode(linesOf(solidMeshes(room)))]);
}

/** The same vertices and faces, with colours. */
export function writePaintedObj(room: Room, paint: ObjPaint, keep: KeepBeside): Uint8Array<ArrayBuffer> {
  const meshes = solidMeshes(room);
  const painter = new Painter(meshes, paint, keep);
  const body = encode(linesOf(meshes, painter));
  return joinBytes([encode([HEADING, `mtllib ${keep(encode(painter.library), 'mtl')}`]), body]);
}

function encode(lines: Iterable<string>): Uint8Array {
  const encoder = new TextEncoder();
  const chunks: Uint8Array[] = [];
  let some: string[] = [];
  for (const line of lines) {
    if (some.push(`${line}\n`) < LINES_A_CHUNK) continue;
    chunks.push(encoder.encode(some.join('')));
    some = [];
  }
  return joinBytes([...chunks, encoder.encode(some.join(''))]);
}

function* linesOf(meshes: RoomMesh[], painter?: Painter): Generator<string> {
  let first = 1;
  for (const mesh of meshes) {
    const { id, label, positions, indices } = mesh;
    // A name from a stranger's file must not start a line of its own, or join the next.
    yield `o ${(label ? `${label} ${id}` : id).replace(/[\s\p{Cc}#\\]+/gu, '_')}`;
    for (let at = 0; at < positions.length; at += 3) {
      const color = painter?.colorOfVertex(mesh, at / 3) ?? '';
      yield `v ${shortest(positions[at])} ${shortest(positions[at + 1])} ${shortest(positions[at + 2])}${color}`;
    }
    for (let at = 0; at < indices.length; at += 3) {
      const vertices = [first + indices[at], first + indices[at + 1], first + indices[at + 2]];
      if (painter) yield* painter.linesOfFace(mesh, at, vertices);
      else yield `f ${vertices.join(' ')}`;
    }
    first += positions.length / 3;
  }
}

/** Nine digits always give back the same float32. Seven mostly do, and keep 0.1 as "0.1". */
function shortest(value: number): number {
  const rounded = Number(value.toPrecision(7));
  return Math.fround(rounded) === value ? rounded : Number(value.toPrecision(9));
}
