import type { Piece } from '../../game/course';
import { isPresent, type PieceState } from '../../game/state';
import { turnByYaw } from '../../math/pose';
import { addScaled, distance, normalize, subtract, type Vec3 } from '../../math/vector';
import { raycast, type RayHit } from '../../survey/queries/raycast';
import type { Box, Survey } from '../../survey/types';

/** What can stand between the eye and a point. */
export interface Scenery {
  survey: Survey | null;
  pieces: readonly Piece[];
  states: readonly PieceState[];
  /** Whether the doll's house leaves out the surface that a ray has met. */
  isCutAway(hit: RayHit, eye: Vec3): boolean;
}

const MOST_SURFACES = 12;
const PAST_SURFACE_M = 0.002;

/** Where a line enters and leaves a box, as shares of its length, in the box's own axes. Null if it misses. */
function crossing({ center, size, yaw }: Box, from: Vec3, to: Vec3): { enters: number; exit: Vec3 } | null {
  const [start, along] = [turnByYaw(subtract(from, center), -yaw), turnByYaw(subtract(to, from), -yaw)];
  let [enters, leaves] = [0, 1];
  for (let axis = 0; axis < 3; axis++) {
    const step = along[axis] || 1e-9;
    const [low, high] = [(-size[axis] / 2 - start[axis]) / step, (size[axis] / 2 - start[axis]) / step];
    enters = Math.max(enters, Math.min(low, high));
    leaves = Math.min(leaves, Math.max(low, high));
  }
  return enters <= leaves ? { enters, exit: addScaled(start, along, leaves) } : null;
}

export const isInBox = (box: Box, point: Vec3): boolean => crossing(box, point, point) !== null;

/** A gate is only bars, so it hides nothing. */
function isHiddenByPieces({ pieces, states }: Scenery, point: Vec3, eye: Vec3): boolean {
  return pieces.some(({ kind, solid, size }, at) => {
    const state = states[at] as PieceState | undefined;
    if (!state || !isPresent(state) || !(kind === 'opening' || (solid && kind !== 'gate'))) return false;
    const crossed = crossing({ center: state.center, size, yaw: state.yaw }, point, eye);
    if (!crossed) return false;
    // An opening's world is seen only through its front. A solid piece does not hide a point that is inside it.
    if (kind === 'opening') return crossed.enters === 0 && crossed.exit[2] > PAST_SURFACE_M - size[2] / 2;
    return crossed.enters > 0;
  });
}

function isHiddenByRoom(scenery: Scenery, point: Vec3, eye: Vec3): boolean {
  const { survey, pieces, states } = scenery;
  const direction = normalize(subtract(eye, point));
  const isOpened = (at: Vec3): boolean =>
    pieces.some(
      (piece, index) => piece.kind === 'opening' && states[index]?.status !== 'away' && isInBox(piece, at),
    );
  let from = point;
  for (let met = 0; survey && met < MOST_SURFACES; met++) {
    const hit = raycast(survey, from, direction, distance(from, eye));
    if (!hit) return false;
    if (!scenery.isCutAway(hit, eye) && !isOpened(hit.point)) return true;
    from = addScaled(hit.point, direction, PAST_SURFACE_M);
  }
  return survey !== null;
}

export const isHidden = (scenery: Scenery, point: Vec3, eye: Vec3): boolean =>
  isHiddenByPieces(scenery, point, eye) || isHiddenByRoom(scenery, point, eye);
