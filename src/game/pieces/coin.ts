import type { Course } from '../course';
import { setStatus, type Behaviour } from './behaviour';
import { unlockGoal } from './goal';

export const coin: Behaviour = {
  size: [0.1, 0.1, 0.1],
  solid: false,
  unsafe: true,
  touch(play, index) {
    setStatus(play, index, 'gone');
    play.state.coins++;
    play.events.push({ type: 'coin', piece: index });
    if (play.state.coins === countCoins(play.course)) unlockGoal(play);
  },
};

export function countCoins(course: Course): number {
  return course.pieces.reduce((count, piece) => count + Number(piece.kind === 'coin'), 0);
}
