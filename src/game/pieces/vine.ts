import { bodyOf, isWalkable, sweep, sweepVertically } from '../../hero/body';
import { isGrounded } from '../../hero/hero';
import { canTakeHold, isLeaving, letGo, takeHold } from '../../hero/holding';
import { launchHero } from '../../hero/launch';
import { slideFlat, slideVertically } from '../../hero/slide';
import { stickOf, turnTowards } from '../../hero/steer';
import { BODY, STEP_S } from '../../hero/tuning';
import { turnByYaw, yawDirection } from '../../math/pose';
import { clamp, dot, raise, scale, subtract, type Vec3 } from '../../math/vector';
import type { Behaviour, Play } from './behaviour';

export const VINE = {
  climbMPerS: 0.6,
  /** From the ground it takes this firm a push to start climbing, so that running past does not. */
  push: 0.5,
  /** The feet climb until they are this far under its top. */
  underTopM: 0.1,
  /** The hop from there onto whatever the vine grows up. */
  vaultM: 0.24,
  vaultMPerS: 0.6,
  /** The hands hold it this far above the feet. */
  gripM: 0.12,
} as const;

const VAULT_REACH_M = 0.14;

/** On a wall, there is nothing to vault onto. */
function canVault({ state: { hero }, world }: Play, inwards: Vec3): boolean {
  const from = raise(hero.feet, VINE.vaultM);
  return !sweep(bodyOf({ crouching: true }, world), from, scale(inwards, VAULT_REACH_M)).hit;
}

function release(play: Play, index: number): void {
  letGo(play.state.hero);
  play.events.push({ type: 'release', piece: index });
}

/** Its back, the +Z side, is against a real side or wall. Pushing at it climbs, pulling away descends, and sideways goes along. */
export const vine: Behaviour = {
  role: 'link',
  alsoCalled: ['ladder', 'ivy'],
  size: [0.3, 0.7, 0.02],
  solid: false,
  touch({ course, state, intent, events }, index) {
    const { hero } = state;
    const { center, size, yaw } = course.pieces[index];
    const [x, y, z] = turnByYaw(subtract(hero.feet, center), -yaw);
    const isWithin =
      Math.abs(x) <= size[0] / 2 &&
      y + VINE.gripM >= -size[1] / 2 &&
      y <= size[1] / 2 - VINE.underTopM &&
      z < 0;
    const push = -dot(stickOf(intent), yawDirection(yaw));
    if (!isWithin || !canTakeHold(hero, intent) || push < (isGrounded(hero) ? VINE.push : -VINE.push)) return;
    takeHold(hero, 'climb', index);
    events.push({ type: 'hold', piece: index });
  },
  carry(play, index) {
    const { course, state, intent, world, events } = play;
    const { hero } = state;
    if (isLeaving(hero, intent, events)) return release(play, index);
    const { center, size, yaw } = course.pieces[index];
    const inwards = scale(yawDirection(yaw), -1);
    const [x, y, z] = turnByYaw(subtract(hero.feet, center), -yaw);
    const [across, , up] = scale(turnByYaw(stickOf(intent), -yaw), VINE.climbMPerS * STEP_S);
    const toTopM = size[1] / 2 - VINE.underTopM - y;
    turnTowards(hero, inwards);
    if (up > 0 && toTopM < up && canVault(play, inwards)) {
      launchHero(hero, VINE.vaultM);
      [hero.velocity[0], , hero.velocity[2]] = scale(inwards, VINE.vaultMPerS);
      return release(play, index);
    }
    const body = bodyOf(hero, world);
    const stepM = VINE.climbMPerS * STEP_S;
    const closer = clamp(-size[2] / 2 - BODY.radiusM - z, -stepM, stepM);
    const level = turnByYaw([clamp(x + across, -size[0] / 2, size[0] / 2) - x, 0, closer], yaw);
    const from = hero.feet;
    hero.feet = slideVertically(body, slideFlat(body, from, level).feet, Math.min(up, toTopM)).feet;
    hero.velocity = scale(subtract(hero.feet, from), 1 / STEP_S);
    const below = up < 0 ? sweepVertically(body, hero.feet, up).hit : null;
    if ((below && isWalkable(below)) || y + up + VINE.gripM < -size[1] / 2) release(play, index);
  },
};
