import type { Course } from '../../game/course';
import { isOverPolygon, type Polygon } from '../../math/polygon';
import type { Head } from '../../math/pose';
import { flatDistance } from '../../math/vector';
import type { Player } from '../../shell/player';
import type { Preferences } from '../../shell/preferences';

/** A seated player can lean this far, and no further. */
const LEAN_M = 0.5;

/** What a course must allow for when it is played in the real room. */
export interface RealPlayer {
  /** The hero appears in front of it. */
  head?: Head;
  seated?: boolean;
  bounds?: Polygon;
}

/** In VR the player is taken to the course, which can then be the same as on a screen. */
export function realPlayer(player: Player, preferences: Preferences): RealPlayer {
  return player.seesRealRoom
    ? { head: player.head, seated: preferences.now.seated, bounds: player.bounds }
    : {};
}

/** Whether the player can get to every stand of a course that was fitted on an earlier visit. */
export function suitsPlayer({ acts = [] }: Course, { head, seated, bounds }: RealPlayer): boolean {
  return acts.every(({ stand }) =>
    seated && head ? flatDistance(stand, head.position) < LEAN_M : !bounds || isOverPolygon(stand, bounds),
  );
}
