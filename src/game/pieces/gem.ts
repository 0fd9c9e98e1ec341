import type { Course } from '../course';
import type { GameState } from '../state';
import { setStatus, type Behaviour } from './behaviour';

/** Hidden off the way. No goal waits for it. */
export const gem: Behaviour = {
  role: 'pickup',
  size: [0.09, 0.09, 0.09],
  solid: false,
  unsafe: true,
  touch(play, index) {
    setStatus(play, index, 'gone');
    play.state.gems++;
    play.events.push({ type: 'gem', piece: index });
  },
};

/** Which of the course's gems have been taken, counted from 0 in the course's order. */
export function gemsFound({ pieces }: Course, state: Pick<GameState, 'pieces'>): number[] {
  const gems = state.pieces.filter((_, index) => pieces[index].kind === 'gem');
  return gems.flatMap(({ status }, index) => (status === 'gone' ? [index] : []));
}

export const countGems = ({ pieces }: Course): number => pieces.filter(({ kind }) => kind === 'gem').length;
