import type { MeshoptSimplifier } from 'meshoptimizer/simplifier';
import { dropUnusedVertices, type Triangles } from './geometry';

/** Most rooms never need it, so it is fetched on first use. */
export async function loadSimplifier(): Promise<typeof MeshoptSimplifier> {
  const { MeshoptSimplifier: simplifier } = await import('meshoptimizer/simplifier');
  await simplifier.ready;
  return simplifier;
}

/** The same triangles, sharing one vertex wherever their corners are equal. */
export async function weld({ positions, indices }: Triangles): Promise<Triangles> {
  const firstEqual = (await loadSimplifier()).generatePositionRemap(positions, 3);
  const joined = new Uint32Array(indices.length);
  for (let at = 0; at < indices.length; at++) joined[at] = firstEqual[indices[at]];
  return dropUnusedVertices({ positions, indices: joined });
}
