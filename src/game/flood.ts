import { STEPS_PER_SECOND } from '../hero/tuning';
import { clamp } from '../math/vector';
import type { Course } from './course';
import type { GameState } from './state';

/** The hero wades this deep. */
export const WADING_M = 0.1;

type Moment = Pick<GameState, 'act' | 'step' | 'floodSince'>;

/** The height of the water; null if this act is dry. */
export function floodLevel({ acts }: Course, { act, step, floodSince }: Moment): number | null {
  const flood = acts?.[act]?.flood;
  if (!flood) return null;
  const risen = clamp(((step - floodSince) / STEPS_PER_SECOND - flood.waitS) / flood.riseS, 0, 1);
  return flood.fromY + (flood.toY - flood.fromY) * risen;
}

export const isDrowning = (course: Course, state: GameState): boolean =>
  state.hero.feet[1] + WADING_M < (floodLevel(course, state) ?? -Infinity);
