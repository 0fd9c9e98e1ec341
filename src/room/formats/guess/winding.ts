import { add, dot, length, scale, subtract, type Vec3 } from '../../../math/vector';
import { areaNormal, boundsOf, forEachTriangle } from '../../geometry';
import type { RoomMesh } from '../../room';
import { flipMesh } from '../colors/paint';
import { bareFloorShare, type Probe } from './probe';

const CLEARLY_FROM_BEHIND = -0.05;
/** Space that is open on one side may well be outdoors, from where a right room shows its back. */
const OPEN_WEIGHT = 0.3;
/** This share of the ground with only a floor on it, at the very bottom, settles the matter. */
const BARE_FLOOR_SHARE = 0.1;
/** A surface is closed when its normals cancel to within this share of its area. */
const CLOSED_SHARE = 1e-4;

export function isInsideOut(probe: Probe): boolean {
  if (bareFloorShare(probe, 1) > BARE_FLOOR_SHARE) return false;
  const isLoneSheet = probe.min[1] === probe.max[1] && probe.rays[1].length > 0;
  return isLoneSheet || frontShare(probe) < CLEARLY_FROM_BEHIND;
}

export function turnedInsideOut(probe: Probe): Probe {
  const rays = probe.rays.map((axisRays) =>
    axisRays.map((hits) => hits.map(({ point, normal }) => ({ point, normal: scale(normal, -1) }))),
  );
  return { ...probe, rays };
}

/** Reverses every mesh but furniture that is right already, as in a room modelled as one box around others. */
export function reverseWinding(meshes: RoomMesh[]): RoomMesh[] {
  const roomSize = sizeOf(meshes);
  return meshes.map((mesh) => {
    const isSmall = sizeOf([mesh]).filter((side, axis) => side < roomSize[axis] / 2).length >= 2;
    return isSmall && isSolid(mesh) ? mesh : flipMesh(mesh);
  });
}

function sizeOf(meshes: RoomMesh[]): Vec3 {
  const { min, max } = boundsOf(meshes);
  return subtract(max, min);
}

function isSolid(mesh: RoomMesh): boolean {
  let [area, volume] = [0, 0];
  let sum: Vec3 = [0, 0, 0];
  forEachTriangle([mesh], (a, b, c) => {
    const normal = areaNormal(a, b, c);
    sum = add(sum, normal);
    area += length(normal);
    volume += dot(a, normal);
  });
  return length(sum) < CLOSED_SHARE * area && volume > 0;
}

/**
 * From 1 when every surface is seen from its front to -1 when from its back, as seen from all points
 * within the bounds. Most of those points are in free space, so a room that is wound rightly is above 0.
 */
function frontShare({ rays, min, max }: Probe): number {
  const size = subtract(max, min);
  let [balance, total] = [0, 0];
  rays.forEach((axisRays, axis) => {
    if (size[axis] === 0) return;
    for (const hits of axisRays) {
      hits.forEach(({ point, normal }, at) => {
        const before = (point[axis] - (hits[at - 1]?.point[axis] ?? min[axis])) / size[axis];
        const after = ((hits[at + 1]?.point[axis] ?? max[axis]) - point[axis]) / size[axis];
        const [behind, ahead] = [
          at === 0 ? OPEN_WEIGHT * before : before,
          at === hits.length - 1 ? OPEN_WEIGHT * after : after,
        ];
        balance += Math.sign(normal[axis]) * (ahead - behind);
        total += ahead + behind;
      });
    }
  });
  return total > 0 ? balance / total : 0;
}
