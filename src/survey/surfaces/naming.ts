import { LEVEL_NORMAL_Y, UPRIGHT_NORMAL_Y } from '../mesh/triangles';
import type { Surface, SurfaceKind } from '../types';
import { reachOf } from './rectangle';

/** Names surfaces by their facing, height, size and neighbours. */
export function nameSurfaces(surfaces: Surface[]): Surface[] {
  return surfaces.map((surface) => ({ ...surface, kind: kindOf(surface) }));
}

function kindOf({ normal, height, area, rectangle }: Surface): SurfaceKind {
  if (normal[1] < -UPRIGHT_NORMAL_Y) return height > 1.8 && area > 0.5 ? 'ceiling' : 'other';
  if (normal[1] <= UPRIGHT_NORMAL_Y)
    return area > 0.5 && reachOf(rectangle, [0, 1, 0]) > 0.7 ? 'wall' : 'other';
  if (normal[1] < LEVEL_NORMAL_Y || height < 0.25) return 'other';
  return height < 0.6 ? 'seat' : height < 1.15 ? 'table' : 'shelf';
}
