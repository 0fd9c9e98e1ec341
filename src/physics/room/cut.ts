import type { Vec3 } from '../../math/vector';
import { vertexAt } from '../../room/geometry';
import type { RoomMesh } from '../../room/room';

/** A few neighbouring triangles of a mesh: what becomes one collider. */
export interface Chunk {
  /** Where each triangle starts in the mesh's indices. */
  readonly triangles: Uint32Array;
  /** The same for the same triangles, whichever mesh they come in. */
  readonly key: string;
  /** One of its corners. */
  readonly place: Vec3;
}

/** Havok builds this many in under half a millisecond. */
const MOST_CHUNK_TRIANGLES = 160;
const TRIANGLES_PER_SLICE = 1024;
/** Cuts lie on a fixed grid, so a change to one part of a mesh leaves the chunks elsewhere as they were. */
const CELLS_PER_METRE = 16;
/** The grid repeats beyond this many cells, which at worst puts far triangles in one chunk. */
const CELLS_PER_AXIS = 1024;

/** Puts two zeros between each of ten bits. */
function spreadBits(cell: number): number {
  let bits = (cell | (cell << 16)) & 0x030000ff;
  bits = (bits | (bits << 8)) & 0x0300f00f;
  bits = (bits | (bits << 4)) & 0x030c30c3;
  return (bits | (bits << 2)) & 0x09249249;
}

/** The Morton code of a triangle's middle, each bit of which halves space. -1 if it is not a number. */
function codeOf({ positions, indices }: RoomMesh, triangle: number): number {
  let code = 0;
  for (let axis = 0; axis < 3; axis++) {
    let sum = 0;
    for (let corner = 0; corner < 3; corner++) sum += positions[3 * indices[triangle + corner] + axis];
    if (!Number.isFinite(sum)) return -1;
    const cell = Math.floor((sum / 3) * CELLS_PER_METRE) + CELLS_PER_AXIS / 2;
    code |= spreadBits(cell & (CELLS_PER_AXIS - 1)) << axis;
  }
  return code;
}

function keyOf({ positions, indices }: RoomMesh, triangles: Uint32Array): string {
  const bits = new Int32Array(positions.buffer, positions.byteOffset, positions.length);
  let first = triangles.length;
  let second = 0;
  for (let corner = 0; corner < 3 * triangles.length; corner++) {
    const from = 3 * indices[triangles[(corner / 3) | 0] + (corner % 3)];
    for (let axis = 0; axis < 3; axis++) {
      first = Math.imul(first ^ bits[from + axis], 0x2c1b3c6d);
      first ^= first >>> 15;
      second = Math.imul(second + bits[from + axis], 0x297a2d39);
      second ^= second >>> 13;
    }
  }
  return `${first} ${second}`;
}

/** Calls `work` on one slice of a range at a time, and pauses after each. */
function* inSlices(start: number, end: number, work: (from: number, to: number) => void): Generator<null> {
  for (let from = start; from < end; from += TRIANGLES_PER_SLICE) {
    work(from, Math.min(end, from + TRIANGLES_PER_SLICE));
    yield null;
  }
}

/** A mesh's triangles as they are sorted. It is all typed arrays, so the garbage collector has nothing to stall on. */
interface Sorting {
  order: Uint32Array;
  /** The code of each triangle of `order`. */
  codes: Int32Array;
  /** Holds triangles and their codes, in turn, while a range is split. */
  spare: Int32Array;
}

function bitsThatDiffer(codes: Int32Array, code: number, from: number, to: number): number {
  let differing = 0;
  for (let at = from; at < to; at++) differing |= codes[at] ^ code;
  return differing;
}

/** Splits a range at the coarsest plane of the grid that runs through it, and gives where. */
function* halve({ order, codes, spare }: Sorting, start: number, end: number): Generator<null, number> {
  let differing = 0;
  yield* inSlices(start, end, (from, to) => (differing |= bitsThatDiffer(codes, codes[start], from, to)));
  if (differing === 0) return (start + end) >> 1;
  const shift = 31 - Math.clz32(differing);
  let middle = start;
  yield* inSlices(start, end, (from, to) => {
    let near = middle;
    for (let at = from; at < to; at++) {
      // Writing to both sides is quicker than a branch that cannot be foreseen.
      const far = 2 * (at - near);
      order[near] = spare[far] = order[at];
      codes[near] = spare[far + 1] = codes[at];
      near += 1 - ((codes[near] >> shift) & 1);
    }
    middle = near;
  });
  yield* inSlices(middle, end, (from, to) => {
    for (let at = from; at < to; at++) {
      order[at] = spare[2 * (at - middle)];
      codes[at] = spare[2 * (at - middle) + 1];
    }
  });
  return middle;
}

/** Cuts a mesh a little at a time: it yields each chunk, and null after each other slice of work. */
export function* cutIntoChunks(mesh: RoomMesh): Generator<Chunk | null, void> {
  const total = Math.floor(mesh.indices.length / 3);
  const sorting = {
    order: new Uint32Array(total),
    codes: new Int32Array(total),
    spare: new Int32Array(2 * total),
  };
  let count = 0;
  yield* inSlices(0, total, (from, to) => {
    for (let at = from; at < to; at++) {
      sorting.codes[count] = codeOf(mesh, 3 * at);
      if (sorting.codes[count] >= 0) sorting.order[count++] = 3 * at;
    }
  });
  const ends = [count];
  for (let start = 0; start < count;) {
    const end = ends[ends.length - 1];
    if (end - start > MOST_CHUNK_TRIANGLES) {
      ends.push(yield* halve(sorting, start, end));
      continue;
    }
    const triangles = sorting.order.subarray(start, end);
    const place = vertexAt(mesh.positions, mesh.indices[triangles[triangles.length >> 1]]);
    yield { triangles, key: keyOf(mesh, triangles), place };
    start = end;
    ends.pop();
  }
}
