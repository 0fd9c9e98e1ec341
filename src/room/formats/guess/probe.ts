import { normalize, subtract, type Bounds, type Vec3 } from '../../../math/vector';
import { areaNormal, boundsOf, forEachTriangle, type Triangles } from '../../geometry';

export const RAYS_ACROSS = 40;
/** Rays pass off the middle of their cells, so that they miss the edges and diagonals of modelled rooms. */
const RAY_OFFSETS = [0.4871, 0.5393];
/** Keeps the work linear where a file stacks thousands of faces on one spot. */
const MOST_HITS_A_RAY = 200;

export interface Hit {
  point: Vec3;
  /** Of the triangle, with length 1. */
  normal: Vec3;
}

/** What a grid of parallel rays meets along each axis. It is the same however finely the room is meshed. */
export interface Probe extends Bounds {
  /** By axis, then by ray, in order of depth. Rays that meet nothing are left out. */
  rays: Hit[][][];
}

export function probeMeshes(meshes: Triangles[]): Probe {
  const bounds = boundsOf(meshes);
  const rays = [0, 1, 2].map((axis) =>
    castAlong(axis, meshes, bounds)
      .filter((hits) => hits.length > 0)
      .map((hits) => hits.sort((a, b) => a.point[axis] - b.point[axis])),
  );
  return { ...bounds, rays };
}

function castAlong(axis: number, meshes: Triangles[], { min, max }: Bounds): Hit[][] {
  const rays = Array.from({ length: RAYS_ACROSS * RAYS_ACROSS }, (): Hit[] => []);
  const [u, v] = [(axis + 1) % 3, (axis + 2) % 3];
  const size = subtract(max, min);
  if (size[u] === 0 || size[v] === 0) return rays;
  const [perU, perV] = [RAYS_ACROSS / size[u], RAYS_ACROSS / size[v]];
  const [firstU, firstV] = [min[u] + RAY_OFFSETS[0] / perU, min[v] + RAY_OFFSETS[1] / perV];

  forEachTriangle(meshes, (a, b, c) => {
    const fromColumn = Math.ceil((Math.min(a[u], b[u], c[u]) - firstU) * perU);
    const toColumn = Math.floor((Math.max(a[u], b[u], c[u]) - firstU) * perU);
    if (fromColumn > toColumn) return;
    const fromRow = Math.ceil((Math.min(a[v], b[v], c[v]) - firstV) * perV);
    const toRow = Math.floor((Math.max(a[v], b[v], c[v]) - firstV) * perV);
    const normal = areaNormal(a, b, c);
    if (normal[axis] === 0) return;
    for (let row = fromRow; row <= toRow; row++) {
      for (let column = fromColumn; column <= toColumn; column++) {
        const du = firstU + column / perU - a[u];
        const dv = firstV + row / perV - a[v];
        const towardsB = (du * (c[v] - a[v]) - dv * (c[u] - a[u])) / normal[axis];
        const towardsC = (dv * (b[u] - a[u]) - du * (b[v] - a[v])) / normal[axis];
        const hits = rays.at(row * RAYS_ACROSS + column);
        if (
          towardsB < 0 ||
          towardsC < 0 ||
          towardsB + towardsC > 1 ||
          !hits ||
          hits.length >= MOST_HITS_A_RAY
        )
          continue;
        const point = a.map(
          (from, at) => from + towardsB * (b[at] - from) + towardsC * (c[at] - from),
        ) as Vec3;
        hits.push({ point, normal: normalize(normal) });
      }
    }
  });
  return rays;
}

/** Of the rays along an axis, those that meet only a floor at the very bottom, as in a modelled scene. */
export function bareFloorShare({ rays, min }: Probe, axis: number): number {
  const bare = rays[axis].filter(
    ([{ point, normal }, ...others]) => others.length === 0 && point[axis] === min[axis] && normal[axis] > 0,
  );
  return bare.length / (rays[axis].length || 1);
}
