import type { Room } from '../room';
import { solidMeshes } from '../solid';
import { joinBytes } from './bytes';

const LINES_A_CHUNK = 20_000;

/** The room's solid surfaces. OBJ has no place for the planes and boxes that come with a mesh. */
export function writeObj(room: Room): Uint8Array<ArrayBuffer> {
  const encoder = new TextEncoder();
  const chunks: Uint8Array[] = [];
  let lines: string[] = [];
  for (const line of linesOf(room)) {
    if (lines.push(`${line}\n`) < LINES_A_CHUNK) continue;
    chunks.push(encoder.encode(lines.join('')));
    lines = [];
  }
  return joinBytes([...chunks, encoder.encode(lines.join(''))]);
}

function* linesOf(room: Room): Generator<string> {
  yield '# A room from Roomhop: right-handed, Y up, in metres.';
  let first = 1;
  for (const { id, label, positions, indices } of solidMeshes(room)) {
    // A name from a stranger's file must not start a line of its own, or join the next.
    yield `o ${(label ? `${label} ${id}` : id).replace(/[\s\p{Cc}#\\]+/gu, '_')}`;
    for (let at = 0; at < positions.length; at += 3) {
      yield `v ${shortest(positions[at])} ${shortest(positions[at + 1])} ${shortest(positions[at + 2])}`;
    }
    for (let at = 0; at < indices.length; at += 3) {
      yield `f ${first + indices[at]} ${first + indices[at + 1]} ${first + indices[at + 2]}`;
    }
    first += positions.length / 3;
  }
}

/** Nine digits always give back the same float32. Seven mostly do, and keep 0.1 as "0.1". */
function shortest(value: number): number {
  const rounded = Number(value.toPrecision(7));
  return Math.fround(rounded) === value ? rounded : Number(value.toPrecision(9));
}
