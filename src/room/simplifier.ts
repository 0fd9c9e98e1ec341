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
  return dropUnusedVertices({ positions, indices: indices.map((index) => firstEqual[index]) });
}
