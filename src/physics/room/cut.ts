import type { Vec3 } from '../../math/vector';
import type { RoomMesh } from '../../room/room';

/** A few neighbouring triangles of a mesh: what becomes one collider. */
export interface Chunk {
  /** Where each triangle starts in the mesh's indices. */
  readonly triangles: number[];
  /** The same for the same triangles, whichever mesh they come in. */
  readonly key: string;
  readonly center: Vec3;
}

/** Havok builds this many in about half a millisecond. */
const MOST_CHUNK_TRIANGLES = 160;
/** Cells lie on a fixed grid, so a change to one part of a mesh leaves the chunks elsewhere as they were. */
const CELL_M = 1;
const CELLS_PER_AXIS = 1024;
const TRIANGLES_PER_SLICE = 1024;
/** Triangles still together after this many halvings lie on top of each other. */
const MOST_HALVINGS = 24;

interface Cell {
  triangles: number[];
  min: Vec3;
  halvings: number;
}

function middleOf({ positions, indices }: RoomMesh, triangle: number, axis: number): number {
  const [a, b, c] = [indices[triangle], indices[triangle + 1], indices[triangle + 2]];
  return (positions[3 * a + axis] + positions[3 * b + axis] + positions[3 * c + axis]) / 3;
}

function sortSlice(mesh: RoomMesh, start: number, cells: Map<number, Cell>): void {
  const end = Math.min(mesh.indices.length, start + 3 * TRIANGLES_PER_SLICE);
  for (let triangle = start; triangle < end; triangle += 3) {
    const x = Math.floor(middleOf(mesh, triangle, 0) / CELL_M);
    const y = Math.floor(middleOf(mesh, triangle, 1) / CELL_M);
    const z = Math.floor(middleOf(mesh, triangle, 2) / CELL_M);
    const key = (x * CELLS_PER_AXIS + y) * CELLS_PER_AXIS + z;
    if (!Number.isFinite(key)) continue;
    const cell = cells.get(key);
    if (cell) cell.triangles.push(triangle);
    else cells.set(key, { triangles: [triangle], min: [x * CELL_M, y * CELL_M, z * CELL_M], halvings: 0 });
  }
}

function* halve(mesh: RoomMesh, { triangles, min, halvings }: Cell): Generator<null, Cell[]> {
  const low: Cell = { triangles: [], min, halvings: halvings + 1 };
  const high: Cell = { triangles: [], min: [...min], halvings: halvings + 1 };
  const axis = halvings % 3;
  high.min[axis] += CELL_M / (2 << Math.floor(halvings / 3));
  for (let at = 0; at < triangles.length; at++) {
    const isLow =
      halvings < MOST_HALVINGS ? middleOf(mesh, triangles[at], axis) < high.min[axis] : at % 2 === 0;
    (isLow ? low : high).triangles.push(triangles[at]);
    if ((at + 1) % TRIANGLES_PER_SLICE === 0) yield null;
  }
  return [low, high].filter((half) => half.triangles.length > 0);
}

function toChunk(mesh: RoomMesh, triangles: number[]): Chunk {
  const { positions, indices } = mesh;
  const bits = new Int32Array(positions.buffer, positions.byteOffset, positions.length);
  let [first, second] = [triangles.length, 0];
  for (const triangle of triangles) {
    for (let at = 0; at < 9; at++) {
      const word = bits[3 * indices[triangle + ((at / 3) | 0)] + (at % 3)];
      first = Math.imul(first ^ word, 0x2c1b3c6d);
      first ^= first >>> 15;
      second = Math.imul(second + word, 0x297a2d39);
      second ^= second >>> 13;
    }
  }
  const middle = triangles[triangles.length >> 1];
  const center: Vec3 = [middleOf(mesh, middle, 0), middleOf(mesh, middle, 1), middleOf(mesh, middle, 2)];
  return { triangles, key: `${first} ${second}`, center };
}

/** Cuts a mesh a little at a time: it yields each chunk, and null after each other slice of work. */
export function* cutIntoChunks(mesh: RoomMesh): Generator<Chunk | null, void> {
  const cells = new Map<number, Cell>();
  for (let start = 0; start < mesh.indices.length; start += 3 * TRIANGLES_PER_SLICE) {
    sortSlice(mesh, start, cells);
    yield null;
  }
  const open = [...cells.values()];
  cells.clear();
  for (let cell = open.pop(); cell; cell = open.pop()) {
    if (cell.triangles.length <= MOST_CHUNK_TRIANGLES) yield toChunk(mesh, cell.triangles);
    else open.push(...(yield* halve(mesh, cell)));
  }
}
