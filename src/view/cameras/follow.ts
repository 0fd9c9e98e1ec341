import type { Hero } from '../../hero/hero';
import { wrapDegrees } from '../../math/trig';
import { addScaled, clamp, distance, lerp, type Vec3 } from '../../math/vector';
import { isBoxClear } from '../../survey/queries/clearance';
import type { Survey } from '../../survey/types';
import { approach } from '../draw/ease';
import { lookDirection, type Viewpoint } from './viewpoint';

const FOV = 46;
const PITCH = { usual: -29, lowest: -80, highest: -6 };
const BOOM_M = { usual: 2.05, shortest: 0.8, longest: 6, winner: 1.15 };
const LAG_S = { across: 0.16, up: 0.28, boom: 0.22 };
/** It looks where the hero will be after this long. */
const LEAD_S = 0.24;
const ABOVE_FEET_M = 0.2;
/** The hero is never further from the middle of the picture than this share of the boom. */
const SLACK = 0.24;
/** A jump lower than this does not lift the camera, so that the platforms hold still to aim at. */
const QUIET_JUMP_M = 0.3;
const CLEARANCE: Vec3 = [0.14, 0.14, 0.14];
/** Any shorter, and a hero at the end of its slack would leave the picture. */
const SHORTEST_SHARE = 0.72;
const BOOM_STEP_M = 0.05;
const MOST_BOOM_STEPS = 30;

/** The nearest length that is clear, shorter first. */
function clearLength(length: number, isClear: (length: number) => boolean): number {
  for (let step = 0; step <= MOST_BOOM_STEPS; step++) {
    const [shorter, longer] = [length - step * BOOM_STEP_M, length + step * BOOM_STEP_M];
    if (shorter >= SHORTEST_SHARE * length && isClear(shorter)) return shorter;
    if (step > 0 && isClear(longer)) return longer;
  }
  return length;
}

/**
 * Looks down on the hero from a boom that only the player turns. The house is cut away, so the boom may
 * pass over furniture and out through a wall, but its end keeps clear of every surface.
 */
export class FollowCamera {
  /** The yaw that it looks along, to which the stick is relative. */
  yaw = 0;
  private pitch = PITCH.usual;
  private wantedBoom = BOOM_M.usual;
  private boom = BOOM_M.usual;
  private focus: Vec3 | null = null;
  private groundY = 0;
  private takesHerosYaw = true;

  turn(left: number, up: number): void {
    this.yaw = wrapDegrees(this.yaw + left);
    this.pitch = clamp(this.pitch + up, PITCH.lowest, PITCH.highest);
  }

  /** Above 1 moves away. */
  zoom(factor: number): void {
    this.wantedBoom = clamp(this.wantedBoom * factor, BOOM_M.shortest, BOOM_M.longest);
  }

  /** Cuts to the hero on the next frame, looking along a yaw or else the way that the hero faces. */
  reset(yaw?: number): void {
    this.yaw = yaw ?? this.yaw;
    this.takesHerosYaw = yaw === undefined;
    this.pitch = PITCH.usual;
    this.cut();
  }

  /** Jumps to the hero on the next frame. */
  cut(): void {
    this.focus = null;
  }

  update(hero: Hero, feet: Vec3, hasWon: boolean, survey: Survey | null, elapsedS: number): Viewpoint {
    const isCut = this.focus === null;
    if (this.takesHerosYaw) this.yaw = hero.facing;
    this.takesHerosYaw = false;
    this.focus = this.nextFocus(hasWon ? { ...hero, velocity: [0, 0, 0] } : hero, feet, elapsedS);
    const forward = lookDirection(this.yaw, this.pitch);
    const eyeAt = (length: number): Vec3 => addScaled(this.focus!, forward, -length);
    const isClear = (length: number): boolean =>
      !survey || isBoxClear(survey, { center: eyeAt(length), size: CLEARANCE, yaw: this.yaw });
    const wanted = clearLength(hasWon ? Math.min(this.wantedBoom, BOOM_M.winner) : this.wantedBoom, isClear);
    this.boom += (wanted - this.boom) * (isCut ? 1 : approach(elapsedS, LAG_S.boom));
    this.focus = this.withinSlack(this.focus, feet);
    return { eye: eyeAt(clearLength(this.boom, isClear)), yaw: this.yaw, pitch: this.pitch, fov: FOV };
  }

  private nextFocus(hero: Hero, feet: Vec3, elapsedS: number): Vec3 {
    if (hero.support !== 'air' || !this.focus) this.groundY = feet[1];
    this.groundY = clamp(this.groundY, feet[1] - QUIET_JUMP_M, feet[1]);
    const [x, , z] = addScaled(feet, hero.velocity, LEAD_S);
    const from = this.focus ?? [x, this.groundY + ABOVE_FEET_M, z];
    const focus = lerp(from, [x, from[1], z], approach(elapsedS, LAG_S.across));
    focus[1] += (this.groundY + ABOVE_FEET_M - from[1]) * approach(elapsedS, LAG_S.up);
    return this.withinSlack(focus, feet);
  }

  private withinSlack(focus: Vec3, feet: Vec3): Vec3 {
    const middle: Vec3 = [feet[0], feet[1] + ABOVE_FEET_M / 2, feet[2]];
    return lerp(middle, focus, Math.min(1, (SLACK * this.boom) / (distance(middle, focus) || 1)));
  }
}
