import { length } from '../../math/vector';
import type { Play } from '../pieces/behaviour';
import { PIECE_KINDS } from '../pieces/kinds';
import { isPresent } from '../state';
import { touchesBox } from '../touch';
import { isHandAct } from './places';

/** A brisk wave is enough: nothing asks a player to swing. */
export const FLICK = { leastMPerS: 0.6, radiusM: 0.06 } as const;

/**
 * A moving hand knocks an enemy. In an act that is built for the hand, that beats a small one.
 * Anywhere else it only stuns, as a bubble does, so that the hero still has its work to do.
 */
export function flickFoes(play: Play, foes: number[]): void {
  const { course, state, events } = play;
  for (const hand of state.hands) {
    if (!hand || length(hand.velocity) < FLICK.leastMPerS) continue;
    for (const index of foes) {
      const [{ kind, size }, now] = [course.pieces[index], state.pieces[index]];
      if (!isPresent(now) || !touchesBox(hand.at, FLICK.radiusM, FLICK.radiusM, now, size)) continue;
      const behaviour = PIECE_KINDS[kind];
      const isBeaten = behaviour.flick && isHandAct(course, state);
      if (!isBeaten && now.status !== 'idle') continue;
      events.push({ type: 'flick', piece: index });
      if (isBeaten) behaviour.flick?.(play, index);
      else behaviour.shot?.(play, index);
    }
  }
}
