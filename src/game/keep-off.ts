// "Keep off the floor": where a fall would leave the hero with no way on, it is brought back.
import { flatDistance, type Vec3 } from '../math/vector';
import type { Course } from './course';
import { keysOf, missedKey } from './pieces/key';
import { isPresent, type GameState } from './state';

const BESIDE_WAY = { acrossM: 0.6, upM: 0.12 } as const;

/** Standing on the room below this height now brings the hero back; undefined if the floor is safe. */
export function returnLevel(course: Course, state: Pick<GameState, 'act' | 'pieces'>): number | undefined {
  let level = course.acts?.[state.act]?.returnY;
  for (const index of keysOf(course))
    if (isPresent(state.pieces[index])) level ??= course.pieces[index].returnY;
  return level;
}

/** The safe spots from which the way goes on. From a chair that the hero fell onto, it could only fall again. */
export function spotsOnTheWay(course: Course, state: GameState): readonly Vec3[] {
  const passed = course.acts?.[state.act]?.footholds?.slice(0, Math.max(0, state.foothold));
  if (!passed) return state.safeSpots;
  const isBeside = (spot: Vec3): boolean =>
    passed.some(
      (hold) => Math.abs(hold[1] - spot[1]) < BESIDE_WAY.upM && flatDistance(hold, spot) < BESIDE_WAY.acrossM,
    );
  return missedKey(course, state) ? [] : state.safeSpots.filter(isBeside);
}
