import { makePiece } from '../../game/pieces/kinds';
import type { Piece } from '../../game/course';
import { yawOf } from '../../math/pose';
import { addScaled, flatDistance, normalize, type Vec3 } from '../../math/vector';
import { PERSON } from '../../survey/body-size';
import { raycast } from '../../survey/queries/raycast';
import { isSupported } from '../../survey/queries/support';
import { isClearOfRoom } from './clearance';
import { perSite, type Site } from './site';

/** A point on a wall, seen from above, with the way that the wall faces. */
export interface WallSlot {
  at: Vec3;
  normal: Vec3;
  /** Slots on one wall share this. */
  wall: number;
}

const SLOT_SPACING_M = 0.12;
export const LEDGE_SIZE: Vec3 = [0.3, 0.04, 0.22];
/** A ledge stands off its wall by the least of these that clears the wall's bumps. */
const WALL_GAPS_M = [0.011, 0.018, 0.03];
export const WIDEST_WALL_GAP_M = Math.max(...WALL_GAPS_M);
const PROBE_M = 0.15;

/** Along every wall that borders the site's ground. `at` is where the middle of a ledge would be. */
export const wallSlotsOf = perSite(({ survey, lattice, start }): WallSlot[] => {
  const reach = lattice.nodes.reduce((most, { at }) => Math.max(most, flatDistance(at, start)), 0);
  return survey.surfaces
    .filter(
      ({ kind, rectangle: { center, size } }) =>
        kind === 'wall' &&
        center[1] - size[1] / 2 < start[1] + PERSON.eyeHeightM &&
        center[1] + size[1] / 2 > start[1],
    )
    .flatMap(({ normal: [x, , z], rectangle: { center, axes, size } }, wall) => {
      const normal = normalize([x, 0, z]);
      const count = Math.floor((size[0] - LEDGE_SIZE[0]) / SLOT_SPACING_M);
      return Array.from({ length: Math.max(0, count) }, (_, slot) => ({
        at: addScaled(
          addScaled(center, axes[0], (slot - (count - 1) / 2) * SLOT_SPACING_M),
          normal,
          LEDGE_SIZE[2] / 2,
        ),
        normal,
        wall,
      }));
    })
    .filter(({ at }) => flatDistance(at, start) <= reach + PROBE_M);
});

/** A ledge with its top at this height, if there is flat wall behind it there. */
export function ledgeAt(site: Site, { at, normal }: Omit<WallSlot, 'wall'>, y: number): Piece | null {
  const from = addScaled([at[0], y - LEDGE_SIZE[1] / 2, at[2]], normal, PROBE_M);
  const hit = raycast(site.survey, from, [-normal[0], 0, -normal[2]], 2 * PROBE_M + LEDGE_SIZE[2] / 2);
  if (!hit) return null;
  const standingOff = (gapM: number): Piece =>
    makePiece('ledge', addScaled(hit.point, normal, LEDGE_SIZE[2] / 2 + gapM), {
      size: [...LEDGE_SIZE],
      yaw: yawOf(normal),
    });
  if (!isSupported(site.survey, standingOff(0), 'wall')) return null;
  return WALL_GAPS_M.map(standingOff).find((ledge) => isClearOfRoom(site, ledge)) ?? null;
}
