import type { Piece } from '../../game/course';
import { makePiece, PIECE_KINDS } from '../../game/pieces/kinds';
import { turnByYaw, yawOf } from '../../math/pose';
import { addScaled, flatDistance, lerp, raise, subtract, type Vec3 } from '../../math/vector';
import { groundAt } from '../../survey/queries/ground';
import { canHold, isLaneFree, isLaneOpen, withMoves, withPieces, type Space } from '../space/space';
import type { Draft } from './draft';
import type { Stretch } from './figure';
import { onGround, type Move } from './plan';

type HazardKind = 'spikes' | 'enemy';

const SPIKES_DEPTH_M = 0.1;
/** The jump over a hazard on the ground. */
const LEAP_M = 0.5;
const RUN_UP_M = 0.1;
const WIDTHS_M = [0.7, 0.45, 0.28];
/** Real ground is lumpy, so what stands on it is lifted a little. */
export const LIFT_OFF_GROUND_M = 0.015;
const PATROL_PERIODS = 0.6;

export function hazardsWanted({ stage: { route } }: Draft): HazardKind[] {
  const [spikes, enemies] = [route.spikes ?? 0, route.enemies ?? 0];
  return Array.from({ length: Math.max(spikes, enemies) }).flatMap((_, turn): HazardKind[] => [
    ...(turn < spikes ? ['spikes' as const] : []),
    ...(turn < enemies ? ['enemy' as const] : []),
  ]);
}

/** A row of spikes, or an enemy's patrol, across the middle of the way between two points. */
export function hazardBetween(
  { stage, random }: Draft,
  kind: HazardKind,
  from: Vec3,
  to: Vec3,
  widthM: number,
  liftM: number,
): Piece {
  const { size } = PIECE_KINDS[kind];
  const middle = raise(lerp(from, to, 0.5), size[1] / 2 + liftM);
  const yaw = yawOf(subtract(to, from));
  if (kind === 'spikes') return makePiece(kind, middle, { yaw, size: [widthM, size[1], SPIKES_DEPTH_M] });
  const by = turnByYaw([widthM - size[0], 0, 0], yaw);
  const motion = {
    type: 'shuttle',
    by,
    periodS: stage.difficulty.periodS * PATROL_PERIODS,
    phase: random(),
  } as const;
  return makePiece(kind, addScaled(middle, by, -0.5), { yaw, motion });
}

/** Whether there is ground under both ends of a hazard. */
function isGrounded({ site }: Draft, from: Vec3, to: Vec3, widthM: number): boolean {
  const across = turnByYaw([widthM / 2, 0, 0], yawOf(subtract(to, from)));
  return [-1, 0, 1].every((side) =>
    groundAt(site.survey, raise(addScaled(lerp(from, to, 0.5), across, side), 0.03), 0.06),
  );
}

/** Splits a walk into a run-up, a leap over a new hazard, and the rest. */
function interrupt(
  draft: Draft,
  space: Space,
  walk: Move,
  kind: HazardKind,
  startM: number,
): { piece: Piece; moves: Move[] } | null {
  const lengthM = flatDistance(walk.from.at, walk.to.at);
  const [before, after] = [startM, startM + LEAP_M].map((metres) =>
    onGround(lerp(walk.from.at, walk.to.at, metres / lengthM)),
  );
  const leap: Move = { type: 'jump', from: before, to: after };
  if (!isLaneFree(space, leap) || !isLaneOpen(draft.site, leap)) return null;
  for (const widthM of WIDTHS_M) {
    const piece = hazardBetween(draft, kind, before.at, after.at, widthM, LIFT_OFF_GROUND_M);
    if (isGrounded(draft, before.at, after.at, widthM) && canHold(draft.site, space, piece))
      return { piece, moves: [{ ...walk, to: before }, leap, { ...walk, from: after }] };
  }
  return null;
}

/** Sets as many of the hazards as fit across a stretch's walks on real ground. */
export function addGroundHazards(
  draft: Draft,
  around: Space,
  stretch: Stretch,
  wanted: HazardKind[],
): Stretch {
  const [pieces, moves, left] = [[...stretch.pieces], [...stretch.moves], [...wanted]];
  for (let index = 0; index < moves.length && left.length > 0; index++) {
    const walk = moves[index];
    if (walk.type !== 'walk' || walk.from.piece) continue;
    const space = withMoves(
      withPieces(around, pieces),
      moves.filter((_, at) => at !== index),
    );
    const spareM = flatDistance(walk.from.at, walk.to.at) - LEAP_M;
    // The first hazard of a leg gives the player a moment to see it.
    for (let startM = index === 0 ? 3 * RUN_UP_M : RUN_UP_M; startM <= spareM; startM += RUN_UP_M) {
      const split = interrupt(draft, space, walk, left[0], startM);
      if (!split) continue;
      left.shift();
      pieces.push(split.piece);
      moves.splice(index++, 1, ...split.moves);
      break;
    }
  }
  return { pieces, moves };
}
