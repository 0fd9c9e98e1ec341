import { yawOf } from '../../math/pose';
import { wrapDegrees } from '../../math/trig';
import { addScaled, clamp, flatDistance, subtract, type Vec3 } from '../../math/vector';
import { RADIANS } from '../draw/ease';
import type { Angle } from './framing';
import { isHidden, type Scenery } from './sightlines';
import { lookDirection } from './viewpoint';

export const PITCH = { usual: -29, lowest: -80, highest: -6 };

/** The angles tried: all round, and from the player's own pitch, from above, and from low enough to see under a table. */
const YAW_STEP = 22.5;
const TILTS = [0, -22, 16];

/** What each fault of an angle costs. Turning has a cost too, so the camera holds still while it can. */
const COSTS = {
  hiddenHero: 6,
  /** The next foothold first. */
  hiddenAhead: [12, 5, 1.5],
  wayLeadsAtEye: 2,
  perQuarterFromStand: 0.9,
  perQuarterTurned: 0.9,
  change: 0.6,
  tilt: 0.9,
};

export interface Subjects {
  hero: Vec3;
  /** The footholds that are next, in order. */
  ahead: readonly Vec3[];
  focus: Vec3;
  boom: number;
  /** The way that the act is meant to be seen. */
  standYaw: number;
  /** The player's own pitch. */
  pitch: number;
}

const quartersBetween = (a: number, b: number): number => Math.abs(wrapDegrees(a - b)) / 90;

/** The angle from which the hero and the way ahead are best seen. With no `now`, the camera may cut to any. */
export function bestAngle(
  scenery: Scenery,
  subjects: Subjects,
  now: { looking: Angle; wanted: Angle } | null,
): Angle {
  const { hero, ahead, focus, boom, standYaw, pitch } = subjects;
  const far = ahead[1] ?? ahead[0] ?? hero;
  const [wayYaw, wayShare] = [yawOf(subtract(far, hero)), Math.min(1, flatDistance(far, hero))];
  const choices = TILTS.flatMap((tilt) =>
    Array.from({ length: 360 / YAW_STEP }, (_, step) => ({
      yaw: wrapDegrees(standYaw + step * YAW_STEP),
      pitch: clamp(pitch + tilt, PITCH.lowest, PITCH.highest),
    })),
  );
  const priced = (now ? [now.wanted, ...choices] : choices).map((angle) => {
    let cost = COSTS.perQuarterFromStand * quartersBetween(angle.yaw, standYaw) ** 2;
    cost += COSTS.wayLeadsAtEye * wayShare * Math.max(0, -Math.cos((angle.yaw - wayYaw) * RADIANS));
    if (angle.pitch !== pitch) cost += COSTS.tilt;
    if (now) cost += COSTS.perQuarterTurned * quartersBetween(angle.yaw, now.looking.yaw);
    return { angle, cost: cost + (now && angle !== now.wanted ? COSTS.change : 0) };
  });
  let best = { angle: priced[0].angle, cost: Infinity };
  // Rays are the slow part, so they are cast only for an angle that could still win.
  for (const choice of priced.sort((a, b) => a.cost - b.cost)) {
    if (choice.cost >= best.cost) break;
    const eye = addScaled(focus, lookDirection(choice.angle.yaw, choice.angle.pitch), -boom);
    for (let at = 0; at < Math.min(ahead.length, COSTS.hiddenAhead.length) && choice.cost < best.cost; at++)
      if (isHidden(scenery, ahead[at], eye)) choice.cost += COSTS.hiddenAhead[at];
    if (choice.cost < best.cost && isHidden(scenery, hero, eye)) choice.cost += COSTS.hiddenHero;
    if (choice.cost < best.cost) best = choice;
  }
  return best.angle;
}
