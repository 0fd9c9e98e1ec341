import {
  add,
  addScaled,
  distance,
  flatDistance,
  normalize,
  raise,
  subtract,
  type Vec3,
} from '../math/vector';
import { raycast } from '../survey/queries/raycast';
import type { Survey } from '../survey/types';
import type { Gaze } from './room-source';
import type { Probe } from './senses/hit-tests';
import { viewCone } from './sight';

const SPACING_M = 0.2;
/** Rays pass the hero's way at about its waist. */
const LIFT_M = 0.1;
const SENSED = { halfAngle: 35, rangeM: 3.5 };
/** A scan and a depth sensor may differ by this much and both be right: metres, and a share of the distance. */
const SLACK = { metres: 0.12, share: 0.04 };
/** The same, sideways, which matters where a ray grazes an edge. */
const NUDGES = [0.07, -0.07].flatMap((by): Vec3[] => [
  [by, 0, 0],
  [0, by, 0],
  [0, 0, by],
]);
const NEAR_THE_WAY_M = 0.3;
/** The player's own hands and legs are this near. */
const OWN_BODY_M = 0.75;
/** People and pets move on. What differs this often, for this long, is furniture. */
const LASTING = { times: 5, ms: 6000 };

/** Compares what a device senses now with the scan, along a course's way. All is in the room's coordinates. */
export class StaleScan {
  private readonly way: Vec3[] = [];
  private next = 0;
  private asked: Vec3 | null = null;
  private suspect: { target: Vec3; sinceMs: number; times: number } | null = null;

  /** `path` is where the hero's feet go. */
  constructor(
    private readonly survey: Survey,
    path: readonly Vec3[],
  ) {
    let near: Vec3 | undefined;
    for (const feet of path) {
      const point = raise(feet, LIFT_M);
      // Most points are near to the one that the point before them was near to, so that one is tried first.
      if (near && distance(point, near) < SPACING_M) continue;
      near = this.way.find((other) => distance(point, other) < SPACING_M);
      if (!near) this.way.push((near = point));
    }
  }

  /** The point to probe towards next, if any of the way is in view. */
  nextTarget(head: Gaze): Vec3 | null {
    const { way, suspect } = this;
    const isInView = viewCone(head, SENSED);
    if (suspect && isInView(suspect.target)) return (this.asked = suspect.target);
    for (let tried = 0; tried < way.length; tried++) {
      const target = way[this.next++ % way.length];
      if (isInView(target)) return (this.asked = target);
    }
    return null;
  }

  /** Takes the answer to the last probe, and says whether the scan is now known to be out of date. */
  judge(probe: Probe, nowMs: number): boolean {
    const { asked: target } = this;
    if (!target) return false;
    if (!this.differs(probe)) {
      if (this.suspect?.target === target) this.suspect = null;
      return false;
    }
    if (this.suspect?.target !== target) this.suspect = { target, sinceMs: nowMs, times: 0 };
    return ++this.suspect.times >= LASTING.times && nowMs - this.suspect.sinceMs >= LASTING.ms;
  }

  private differs({ from, point }: Probe): boolean {
    const [sensedM, direction] = [distance(from, point), normalize(subtract(point, from))];
    const scannedM = (start: Vec3): number => raycast(this.survey, start, direction)?.distance ?? NaN;
    const agrees = (metres: number): boolean =>
      Math.abs(metres - sensedM) < SLACK.metres + SLACK.share * sensedM;
    const expectedM = scannedM(from);
    if (Number.isNaN(expectedM) || agrees(expectedM)) return false;
    // The nearer of the two is the thing that has come, or the thing that has gone.
    const place = addScaled(from, direction, Math.min(sensedM, expectedM));
    if (sensedM < expectedM && flatDistance(place, from) < OWN_BODY_M) return false;
    if (this.way.every((point) => distance(point, place) > NEAR_THE_WAY_M)) return false;
    return !NUDGES.some((nudge) => agrees(scannedM(add(from, nudge))));
  }
}
