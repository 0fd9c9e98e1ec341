import type { Course } from '../../game/course';
import { isOverPolygon, type Polygon } from '../../math/polygon';
import type { Head } from '../../math/pose';
import { flatDistance } from '../../math/vector';

/** A seated player can lean this far, and no further. */
const LEAN_M = 0.5;

/** What a course must allow for when it is played in the real room. */
export interface RealPlayer {
  /** The hero appears in front of it. */
  head?: Head;
  seated?: boolean;
  bounds?: Polygon;
}

/** Whether the player can get to every stand of a course that was fitted on an earlier visit. */
export function suitsPlayer({ acts = [] }: Course, { head, seated, bounds }: RealPlayer): boolean {
  return acts.every(({ stand }) =>
    seated && head ? flatDistance(stand, head.position) < LEAN_M : !bounds || isOverPolygon(stand, bounds),
  );
}
