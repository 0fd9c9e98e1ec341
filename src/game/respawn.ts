import { createHero } from '../hero/hero';
import { SKIN_M } from '../hero/tuning';
import { yawDirection } from '../math/pose';
import { cosDeg } from '../math/trig';
import { addScaled, lerp, raise, type Vec3 } from '../math/vector';
import type { World } from '../physics/world';
import { BODY } from '../survey/body-size';
import type { Play } from './pieces/behaviour';
import type { RespawnCause } from './state';

/** Ground may have moved this far, up or down, since the hero stood on it. */
const GROUND_SHIFT_M = 0.06;
/** A start or a checkpoint may hang this far above its ground. */
const MARKER_HEIGHT_M = 2.5;
/** A spot with ground this far all round is not on the brink. */
const FOOTING_M = 0.15;
const SEARCH_RADII_M = [0.15, 0.3, 0.6, 1];
const FOUR_WAYS = [0, 90, 180, 270].map(yawDirection);
const EIGHT_WAYS = [0, 90, 180, 270, 45, 135, 225, 315].map(yawDirection);
const LEAST_UPWARD = cosDeg(BODY.slopeDeg);

/** Lowers a ball as wide as the hero from just above a point. */
function lowerOnto(world: World, point: Vec3, depthM: number): { feet: Vec3; isGround: boolean } | null {
  const [top, bottom] = [raise(point, GROUND_SHIFT_M), raise(point, -depthM)];
  const hit = world.castSphere(raise(top, BODY.radiusM), raise(bottom, BODY.radiusM), BODY.radiusM);
  return (
    hit && { feet: raise(lerp(top, bottom, hit.fraction), SKIN_M), isGround: hit.normal[1] >= LEAST_UPWARD }
  );
}

function hasHeadroom(world: World, feet: Vec3): boolean {
  const head = raise(feet, BODY.crouchedHeightM - BODY.radiusM);
  return !world.castSphere(raise(feet, BODY.radiusM), head, BODY.radiusM - SKIN_M);
}

function groundUnder(world: World, point: Vec3, depthM = GROUND_SHIFT_M): Vec3 | null {
  const landing = lowerOnto(world, point, depthM);
  return landing?.isGround && hasHeadroom(world, landing.feet) ? landing.feet : null;
}

const hasFooting = (world: World, spot: Vec3): boolean =>
  FOUR_WAYS.every((way) => lowerOnto(world, addScaled(spot, way, FOOTING_M), GROUND_SHIFT_M));

/** Places to come back to, best first; null where the ground has gone, as it can in a live room. */
function* spotsFor({ course, state, world }: Play, cause: RespawnCause): Generator<Vec3 | null> {
  if (cause === 'fall' || cause === 'pit') {
    const [firm, brink] = [true, false].map((wanted) =>
      state.safeSpots.filter((spot) => hasFooting(world, spot) === wanted),
    );
    for (const spot of [...firm, ...brink]) yield groundUnder(world, spot);
  }
  if (state.checkpoint !== null) {
    const base = raise(state.pieces[state.checkpoint].center, -course.pieces[state.checkpoint].size[1] / 2);
    yield groundUnder(world, base, MARKER_HEIGHT_M);
  }
  yield groundUnder(world, course.start, MARKER_HEIGHT_M);
  for (const radius of SEARCH_RADII_M) {
    for (const way of EIGHT_WAYS) {
      const spot = groundUnder(world, addScaled(course.start, way, radius), MARKER_HEIGHT_M);
      yield spot && hasFooting(world, spot) ? spot : null;
    }
  }
}

function findSpot(play: Play, cause: RespawnCause): Vec3 | null {
  let tried = play.state.idleRespawns;
  for (const spot of spotsFor(play, cause)) if (spot && tried-- === 0) return spot;
  return null;
}

function putBack({ state, events, course }: Play, cause: RespawnCause, spot: Vec3 | null): void {
  events.push({ type: 'respawn', cause, from: state.hero.feet });
  state.shelter = spot ?? course.start;
  // A button that is still held must not count as a new press.
  const { facing, wasJumpDown } = state.hero;
  state.hero = Object.assign(createHero(state.shelter, facing), { wasJumpDown });
  state.stranded = !spot;
  state.floodSince = state.step;
  if (spot) state.idleRespawns++;
  else state.hero.support = 'air';
}

export function respawn(play: Play, cause: RespawnCause): void {
  const { state } = play;
  if (cause === 'fall') state.falls++;
  putBack(play, cause, findSpot(play, cause));
  // Ground beyond a checkpoint has to be won again.
  if (cause !== 'fall' && cause !== 'pit') state.safeSpots = [];
}

/** Brings a stranded hero back once there is ground for it. */
export function rescue(play: Play): void {
  const spot = findSpot(play, 'fall');
  if (spot) putBack(play, 'fall', spot);
}
