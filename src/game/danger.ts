import { addScaled, flatDistance, isInsideAny, type Vec3 } from '../math/vector';
import { isDrowning } from './flood';
import { returnLevel, spotsOnTheWay } from './keep-off';
import { hurt, type Play } from './pieces/behaviour';
import { PIECE_KINDS } from './pieces/kinds';

const SHELTER = { radiusM: 0.15, depthM: 0.05 } as const;
const SAFE_SPOTS = { apartM: 0.1, kept: 6 } as const;

const LEAVING = {
  /** A hero this far under the ground that it left can no longer catch its edge. */
  depthM: 0.35,
  /** Ground may still be reached further along the jump, so we look there too. */
  aheadS: [0, 0.15, 0.3],
} as const;

export function leaveShelter({ state }: Play): void {
  const { shelter, hero } = state;
  if (!shelter) return;
  if (flatDistance(hero.feet, shelter) > SHELTER.radiusM || hero.feet[1] < shelter[1] - SHELTER.depthM) {
    state.shelter = null;
  }
}

function hasLeftWorld({ course, state, world }: Play, lowestPieceY: number): boolean {
  const { feet, velocity } = state.hero;
  if (velocity[1] >= 0) return false;
  if (feet[1] < (course.rules?.dropY ?? -Infinity)) return true;
  const groundY = Math.min(course.start[1], state.safeSpots.at(0)?.[1] ?? Infinity, lowestPieceY);
  if (feet[1] > groundY - LEAVING.depthM) return false;
  const drift: Vec3 = [velocity[0], 0, velocity[2]];
  return !LEAVING.aheadS.some((seconds) => world.hasGroundBelow(addScaled(feet, drift, seconds)));
}

function noteSafeSpot({ state }: Play): void {
  const { hero, safeSpots } = state;
  if (state.shelter || hero.crouching) return;
  if (safeSpots.length > 0 && flatDistance(hero.feet, safeSpots[0]) < SAFE_SPOTS.apartM) return;
  state.safeSpots = [[...hero.feet], ...safeSpots.slice(0, SAFE_SPOTS.kept - 1)];
}

function judgeRoom(play: Play): void {
  const { course, state } = play;
  const { feet } = state.hero;
  const isBelowAct = feet[1] < (returnLevel(course, state) ?? -Infinity);
  if (state.shelter || !(isBelowAct || isInsideAny(feet, course.rules?.pits))) return noteSafeSpot(play);
  if (isBelowAct) state.safeSpots = spotsOnTheWay(course, state);
  play.harm ??= 'pit';
}

/** Sets `play.harm` if the hero is somewhere it cannot stay, and otherwise remembers good ground. */
export function judgeFooting(play: Play, lowestPieceY: number): void {
  const { course, state } = play;
  const { support, piece, feet } = state.hero;
  if (isDrowning(course, state) && !play.assists.noHazards) {
    play.harm ??= 'flood';
  } else if (support === 'air') {
    if (hasLeftWorld(play, lowestPieceY)) play.harm = 'fall';
  } else if (support === 'room') {
    if (feet[1] < (course.rules?.lavaY ?? -Infinity) && !play.assists.noHazards) hurt(play, 'lava');
    else judgeRoom(play);
  } else if (support === 'piece' && piece !== null) {
    const { kind, motion } = course.pieces[piece];
    if (!motion && !PIECE_KINDS[kind].unsafe) noteSafeSpot(play);
  }
}
