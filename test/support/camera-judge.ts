// Plays a run under the follow camera, untouched, and judges what is on the screen at each take-off.
import { nextFoothold } from '../../src/game/acts';
import { playRun } from '../../src/game/replay';
import type { Run } from '../../src/game/run';
import { STEP_S } from '../../src/hero/tuning';
import { wrapDegrees } from '../../src/math/trig';
import { dot, raise, subtract, type Vec3 } from '../../src/math/vector';
import type { World } from '../../src/physics/world';
import type { RayHit } from '../../src/survey/queries/raycast';
import type { Survey } from '../../src/survey/types';
import { FollowCamera } from '../../src/view/cameras/follow';
import { isHidden } from '../../src/view/cameras/sightlines';
import { lookDirection, type Viewpoint } from '../../src/view/cameras/viewpoint';
import { OVER_FOOTHOLD_M, wayThrough } from '../../src/view/cameras/way';
import { RADIANS } from '../../src/view/draw/ease';
import { wallAt, type Wall } from '../../src/view/modelling/walls';
import { Cutaway } from '../../src/view/room/cutaway';
import { LoweredWalls } from '../../src/view/room/lowered-walls';
import { doorstep } from '../../src/view/room/openings';

const ASPECT = 16 / 9;
/** At 1280 × 720, the score, the objective and the prompt all lie in the top and bottom 137 pixels. */
const CLEAR_OF_HUD = { across: 0.97, up: 0.62 };

export const SHOWN_TARGET = 0.95;

const NOTHING = { takeOffs: 0, shown: 0, offScreen: 0, hidden: 0, turnedInAir: 0, degrees: 0, seconds: 0 };
export type Tally = typeof NOTHING;

export function sumTallies(tallies: Tally[]): Tally {
  const sum = { ...NOTHING };
  for (const tally of tallies)
    for (const name of Object.keys(sum) as (keyof Tally)[]) sum[name] += tally[name];
  return sum;
}

export function isOnScreen({ eye, yaw, pitch, fov }: Viewpoint, point: Vec3) {
  const offset = subtract(point, eye);
  const half = dot(offset, lookDirection(yaw, pitch)) * Math.tan((fov / 2) * RADIANS);
  return (
    Math.abs(dot(offset, lookDirection(yaw - 90, 0))) < CLEAR_OF_HUD.across * ASPECT * half &&
    Math.abs(dot(offset, lookDirection(yaw, pitch + 90))) < CLEAR_OF_HUD.up * half
  );
}

/**
 * A take-off is any step on which the hero leaves its support going up. The room hides a foothold unless it is
 * above the cut or part of a wall that has slid down by then: the peephole and the sloped sides get no credit.
 */
export function judgeCamera(run: Run, survey: Survey, walls: Wall[], world: World) {
  const { course } = run;
  const [camera, cutaway, lowered] = [new FollowCamera(), new Cutaway(), new LoweredWalls()];
  const tally = { ...NOTHING };
  const isCutAway = ({ point, normal }: RayHit) => {
    const wall = wallAt(walls, point, normal);
    return point[1] > (wall > 0 ? lowered.uniforms.wallHeights[wall] : cutaway.height);
  };
  let last: { viewpoint: Viewpoint; stickYaw: number; isInAir: boolean } | undefined;
  for (const { state } of playRun(run, world)) {
    const { hero, pieces: states } = state;
    const viewpoint = camera.update(
      hero,
      hero.feet,
      false,
      survey,
      STEP_S,
      wayThrough(course, state, survey, walls),
    );
    cutaway.showStorey(survey, hero.feet[1], false, STEP_S);
    lowered.update(
      walls,
      cutaway.floorY,
      cutaway.height,
      viewpoint.eye,
      doorstep(course.pieces, hero.feet),
      STEP_S,
    );
    const [isInAir, foothold] = [hero.support === 'air', nextFoothold(course, state)];
    if (last && foothold && isInAir && !last.isInAir && hero.velocity[1] > 0) {
      const point = raise(foothold, OVER_FOOTHOLD_M);
      tally.takeOffs++;
      if (!isOnScreen(viewpoint, point)) tally.offScreen++;
      else if (isHidden({ survey, pieces: course.pieces, states, isCutAway }, point, viewpoint.eye))
        tally.hidden++;
      else tally.shown++;
    }
    if (last && isInAir && camera.yaw !== last.stickYaw) tally.turnedInAir++;
    tally.degrees += last ? Math.abs(wrapDegrees(viewpoint.yaw - last.viewpoint.yaw)) : 0;
    tally.seconds += STEP_S;
    last = { viewpoint, stickYaw: camera.yaw, isInAir };
  }
  return tally;
}
