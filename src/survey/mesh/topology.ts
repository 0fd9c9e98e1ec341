import type { Mesh } from './triangles';

/** The corners at vertex `v` are `corners[first[v]]` up to `corners[first[v + 1]]`: places in `indices`. */
export interface Fans {
  first: Uint32Array;
  corners: Uint32Array;
}

export const nextCorner = (corner: number): number => (corner % 3 === 2 ? corner - 2 : corner + 1);
export const triangleOf = (corner: number): number => (corner / 3) | 0;

/** Gives equal positions one vertex, and drops unused vertices and triangles that collapse. */
export function weld({ positions, indices }: Mesh): Mesh {
  const vertices = positions.length / 3;
  const mask = (1 << (33 - Math.clz32(vertices))) - 1;
  const table = new Int32Array(mask + 1).fill(-1);
  const weldedOf = new Int32Array(vertices).fill(-1);
  const welded = new Float32Array(positions.length);
  let count = 0;

  const find = (vertex: number): number => {
    if (weldedOf[vertex] >= 0) return weldedOf[vertex];
    const [x, y, z] = [positions[3 * vertex], positions[3 * vertex + 1], positions[3 * vertex + 2]];
    const hash =
      Math.imul(x * 8191, 73856093) ^ Math.imul(y * 8191, 19349663) ^ Math.imul(z * 8191, 83492791);
    let slot = (hash ^ (hash >>> 15)) & mask;
    for (; table[slot] >= 0; slot = (slot + 1) & mask) {
      const at = 3 * table[slot];
      if (welded[at] === x && welded[at + 1] === y && welded[at + 2] === z)
        return (weldedOf[vertex] = table[slot]);
    }
    welded[3 * count] = x;
    welded[3 * count + 1] = y;
    welded[3 * count + 2] = z;
    return (weldedOf[vertex] = table[slot] = count++);
  };

  const kept = new Uint32Array(indices.length);
  let length = 0;
  for (let at = 0; at < indices.length; at += 3) {
    const a = (kept[length] = find(indices[at]));
    const b = (kept[length + 1] = find(indices[at + 1]));
    const c = (kept[length + 2] = find(indices[at + 2]));
    if (a !== b && b !== c && c !== a) length += 3;
  }
  return { positions: welded.slice(0, 3 * count), indices: kept.slice(0, length) };
}

export function fansOf({ positions, indices }: Mesh): Fans {
  const first = new Uint32Array(positions.length / 3 + 1);
  for (let corner = 0; corner < indices.length; corner++) first[indices[corner]]++;
  for (let vertex = 1; vertex < first.length; vertex++) first[vertex] += first[vertex - 1];
  const corners = new Uint32Array(indices.length);
  for (let corner = indices.length - 1; corner >= 0; corner--) corners[--first[indices[corner]]] = corner;
  return { first, corners };
}

/** The edges with a triangle on one side only, each named by the corner that it starts from. */
export function openEdges({ indices }: Mesh, { first, corners }: Fans): number[] {
  const open: number[] = [];
  for (let corner = 0; corner < indices.length; corner++) {
    const to = indices[nextCorner(corner)];
    let at = first[to];
    while (at < first[to + 1] && indices[nextCorner(corners[at])] !== indices[corner]) at++;
    if (at === first[to + 1]) open.push(corner);
  }
  return open;
}
