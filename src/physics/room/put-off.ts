import type { Vec3 } from '../../math/vector';
import type { RoomMesh } from '../../room/room';
import type { Capsule } from '../cast';

const CELLS_PER_METRE = 4;
/** The cells repeat beyond this many, which at worst takes a far chunk too. */
const CELLS_PER_AXIS = 64;
/** More than Havok's tolerance. */
const SPARE_M = 0.005;
/** What lies this near to a cast is taken too. */
const AHEAD_M = 0.06;

/** Two corners of a box: its lowest and its highest. */
const box = new Float64Array(6);
const [fromCell, cellCount] = [new Int32Array(3), new Int32Array(3)];

/** Visits the cells that `box` reaches into. */
function forCellsOfBox(visit: (cell: number) => void): void {
  for (let axis = 0; axis < 3; axis++) {
    const from = Math.floor(box[axis] * CELLS_PER_METRE);
    fromCell[axis] = from;
    cellCount[axis] = Math.min(CELLS_PER_AXIS, Math.floor(box[3 + axis] * CELLS_PER_METRE) + 1 - from);
  }
  const wrap = CELLS_PER_AXIS - 1;
  for (let i = fromCell[0]; i < fromCell[0] + cellCount[0]; i++)
    for (let j = fromCell[1]; j < fromCell[1] + cellCount[1]; j++)
      for (let k = fromCell[2]; k < fromCell[2] + cellCount[2]; k++)
        visit((i & wrap) + CELLS_PER_AXIS * ((j & wrap) + CELLS_PER_AXIS * (k & wrap)));
}

interface Waiting<Item> {
  item: Item;
  bounds: Float64Array;
}

function meetsBox(bounds: Float64Array): boolean {
  for (let axis = 0; axis < 3; axis++)
    if (bounds[axis] > box[3 + axis] || bounds[3 + axis] < box[axis]) return false;
  return true;
}

function holdsBox(bounds: Float64Array): boolean {
  for (let axis = 0; axis < 3; axis++)
    if (!(bounds[axis] <= box[axis] && bounds[3 + axis] >= box[3 + axis])) return false;
  return true;
}

/** Chunks that wait to be built, filed by where they are. */
export class PutOff<Item> {
  private readonly waiting = new Map<Item, Waiting<Item>>();
  private readonly cells = new Map<number, Waiting<Item>[]>();
  /** A box in which nothing waits. A hero's next cast is nearly always inside the one made round its last. */
  private readonly cleared = new Float64Array(6).fill(NaN);

  get isEmpty(): boolean {
    return this.waiting.size === 0;
  }

  /** `triangles` says where each of the chunk's starts in the mesh's indices. */
  add(item: Item, { positions, indices }: RoomMesh, triangles: Uint32Array): void {
    box.fill(Infinity, 0, 3).fill(-Infinity, 3);
    for (let at = 0; at < triangles.length; at++) {
      for (let corner = triangles[at]; corner < triangles[at] + 3; corner++) {
        for (let axis = 0; axis < 3; axis++) {
          const value = positions[3 * indices[corner] + axis];
          if (value < box[axis]) box[axis] = value;
          if (value > box[3 + axis]) box[3 + axis] = value;
        }
      }
    }
    const waiting = { item, bounds: box.slice() };
    this.waiting.set(item, waiting);
    this.cleared.fill(NaN);
    forCellsOfBox((cell) => this.cells.get(cell)?.push(waiting) ?? this.cells.set(cell, [waiting]));
  }

  delete(item: Item): void {
    const waiting = this.waiting.get(item);
    if (!waiting) return;
    this.waiting.delete(item);
    box.set(waiting.bounds);
    forCellsOfBox((cell) => {
      const left = this.cells.get(cell)?.filter((other) => other !== waiting);
      if (left?.length) this.cells.set(cell, left);
      else this.cells.delete(cell);
    });
  }

  /** Takes out all that a moving capsule could touch. */
  takeAround({ radius, low, high }: Capsule, from: Vec3, move: Vec3): Item[] {
    for (let axis = 0; axis < 3; axis++) {
      box[axis] = from[axis] + Math.min(0, move[axis]) - radius - SPARE_M;
      box[3 + axis] = from[axis] + Math.max(0, move[axis]) + radius + SPARE_M;
    }
    box[1] += low;
    box[4] += high;
    const near: Item[] = [];
    if (holdsBox(this.cleared)) return near;
    for (let at = 0; at < 6; at++) box[at] += at < 3 ? -AHEAD_M : AHEAD_M;
    this.cleared.set(box);
    forCellsOfBox((cell) => {
      const filed = this.cells.get(cell);
      if (filed)
        for (const { item, bounds } of filed) if (meetsBox(bounds) && !near.includes(item)) near.push(item);
    });
    for (const item of near) this.delete(item);
    return near;
  }
}
