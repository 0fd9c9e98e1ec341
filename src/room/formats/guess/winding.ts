import { subtract } from '../../../math/vector';
import type { Probe } from './probe';

/**
 * From 1 when every surface is seen from its front to -1 when from its back, as seen from all points
 * within the bounds. Most of those points are in free space, so a room that is wound rightly is above 0.
 */
export function frontShare({ rays, min, max }: Probe): number {
  const size = subtract(max, min);
  let [balance, total] = [0, 0];
  rays.forEach((axisRays, axis) => {
    if (size[axis] === 0) return;
    for (const hits of axisRays) {
      hits.forEach(({ depth, facing }, at) => {
        const before = (depth - (hits[at - 1]?.depth ?? min[axis])) / size[axis];
        const after = ((hits[at + 1]?.depth ?? max[axis]) - depth) / size[axis];
        balance += Math.sign(facing) * (after - before);
        total += after + before;
      });
    }
  });
  return total > 0 ? balance / total : 0;
}
