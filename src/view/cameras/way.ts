import { nextFoothold } from '../../game/acts';
import type { Course } from '../../game/course';
import type { GameState } from '../../game/state';
import { distance, raise, type Vec3 } from '../../math/vector';
import type { Survey } from '../../survey/types';
import { placeAtHand } from '../hands/place-at-hand';
import { KERB_M, wallAt, type Wall } from '../modelling/walls';
import { cutHeightOver } from '../room/cutaway';
import { isInTheWay } from '../room/lowered-walls';
import { doorstep } from '../room/openings';
import type { Scenery } from './sightlines';

/** A foothold is seen if this much above it is. */
export const OVER_FOOTHOLD_M = 0.04;
const AHEAD = 3;
const SAME_PLACE_M = 0.05;

/** What the follow camera needs in order to show the way through a course. */
export interface Way {
  act: number;
  standYaw: number;
  /** The next few footholds, and all of the act's. */
  ahead: Vec3[];
  whole: readonly Vec3[];
  /** Both ends of a track that the player is about to work, or a bull's-eye. */
  work?: readonly Vec3[];
  scenery: Scenery;
}

/** Null for a course that lists no footholds, as those of release 0.1 do. */
export function wayThrough(
  course: Course,
  state: GameState,
  survey: Survey | null,
  walls: Wall[],
): Way | null {
  const [act, next] = [course.acts?.[state.act], nextFoothold(course, state)];
  if (!act?.footholds || !next) return null;
  const feet = doorstep(course.pieces, state.hero.feet);
  // The way goes on into the next act, so that the camera is ready when that begins.
  const onwards = [
    ...act.footholds.slice(state.foothold + 1),
    ...(course.acts?.[state.act + 1]?.footholds ?? []),
  ];
  const later =
    state.foothold < 0
      ? []
      : onwards.filter((point) => distance(point, next) > SAME_PLACE_M).slice(0, AHEAD - 1);
  const cutY = survey ? cutHeightOver(survey, feet[1]) : Infinity;
  const place = placeAtHand(course, state);
  return {
    act: state.act,
    standYaw: act.yaw,
    ahead: [next, ...later].map((foothold) => raise(foothold, OVER_FOOTHOLD_M)),
    whole: act.footholds,
    work: place && (place.use === 'shoot' ? [place.at] : [place.from, place.to]),
    scenery: {
      survey,
      pieces: course.pieces,
      states: state.pieces,
      isCutAway({ point, normal }, eye) {
        if (point[1] > cutY) return true;
        const wall = walls[wallAt(walls, point, normal) - 1] as Wall | undefined;
        return !!wall && point[1] > wall.floorY + KERB_M && isInTheWay(wall, eye, feet);
      },
    },
  };
}
