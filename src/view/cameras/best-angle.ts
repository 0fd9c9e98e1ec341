import { yawOf } from '../../math/pose';
import { wrapDegrees } from '../../math/trig';
import {
  add,
  addScaled,
  clamp,
  dot,
  flatDistance,
  lerp,
  normalize,
  subtract,
  type Vec3,
} from '../../math/vector';
import { RADIANS } from '../draw/ease';
import type { Angle } from './framing';
import { isHidden, type Scenery } from './sightlines';
import { lookDirection } from './viewpoint';

export const PITCH = { usual: -32, lowest: -80, highest: -6 };

/** The angles tried: all round, and from the player's own pitch, from above, and from low enough to see under a table. */
const YAW_STEP = 22.5;
const TILTS = [0, -16, -32, 18];

const FOCUS_ABOVE_M = 0.12;

/** What each fault of an angle costs. Turning has a cost too, so the camera holds still while it can. */
const COSTS = {
  hiddenHero: 6,
  /** The next foothold first. */
  hiddenAhead: [12, 9, 3],
  hiddenWork: 8,
  /** A track is hard to drag along unless it runs across the picture. */
  trackEndOn: 7,
  wayLeadsAtEye: 2,
  perQuarterFromStand: 0.9,
  perQuarterTurned: 0.9,
  change: 0.6,
  perQuarterTilted: 2.7,
};

export interface Subjects {
  hero: Vec3;
  /** The footholds that are next, in order. */
  ahead: readonly Vec3[];
  work?: readonly Vec3[];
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
  const { hero, ahead, focus, boom, standYaw, pitch, work = [] } = subjects;
  const far = ahead[1] ?? ahead[0] ?? hero;
  const [wayYaw, wayShare] = [yawOf(subtract(far, hero)), Math.min(1, flatDistance(far, hero))];
  const track = work.length > 1 ? normalize(subtract(work[1], work[0])) : null;
  const choices = TILTS.flatMap((tilt) =>
    Array.from({ length: 360 / YAW_STEP }, (_, step) => ({
      yaw: wrapDegrees(standYaw + step * YAW_STEP),
      pitch: clamp(pitch + tilt, PITCH.lowest, PITCH.highest),
    })),
  );
  const priced = (now ? [now.wanted, ...choices] : choices).map((angle) => {
    let cost = COSTS.perQuarterFromStand * quartersBetween(angle.yaw, standYaw) ** 2;
    cost += COSTS.wayLeadsAtEye * wayShare * Math.max(0, -Math.cos((angle.yaw - wayYaw) * RADIANS));
    if (track) cost += COSTS.trackEndOn * dot(track, lookDirection(angle.yaw, angle.pitch)) ** 2;
    cost += COSTS.perQuarterTilted * quartersBetween(angle.pitch, pitch);
    if (now) cost += COSTS.perQuarterTurned * quartersBetween(angle.yaw, now.looking.yaw);
    return { angle, cost: cost + (now && angle !== now.wanted ? COSTS.change : 0) };
  });
  // Each foothold is looked at from where the camera will be when the hero takes off for it.
  const checks = COSTS.hiddenAhead.slice(0, ahead.length).map((cost, at) => ({
    point: ahead[at],
    seenFrom: at === 0 ? focus : add(lerp(ahead[at - 1], ahead[at], 0.3), [0, FOCUS_ABOVE_M, 0]),
    cost,
  }));
  for (const point of work) checks.push({ point, seenFrom: focus, cost: COSTS.hiddenWork });
  checks.push({ point: hero, seenFrom: focus, cost: COSTS.hiddenHero });
  let best = { angle: priced[0].angle, cost: Infinity };
  // Rays are the slow part, so they are cast only for an angle that could still win.
  for (const choice of priced.sort((a, b) => a.cost - b.cost)) {
    if (choice.cost >= best.cost) break;
    const forward = lookDirection(choice.angle.yaw, choice.angle.pitch);
    for (const { point, seenFrom, cost } of checks)
      if (choice.cost < best.cost && isHidden(scenery, point, addScaled(seenFrom, forward, -boom)))
        choice.cost += cost;
    if (choice.cost < best.cost) best = choice;
  }
  return best.angle;
}
