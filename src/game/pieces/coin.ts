import type { Course } from '../course';
import { setStatus, type Behaviour } from './behaviour';

export const coin: Behaviour = {
  role: 'pickup',
  size: [0.1, 0.1, 0.1],
  solid: false,
  unsafe: true,
  touch(play, index) {
    setStatus(play, index, 'gone');
    play.state.coins++;
    play.events.push({ type: 'coin', piece: index });
    play.hasCleared = true;
  },
};

export function countCoins(course: Course): number {
  return course.pieces.reduce((count, piece) => count + Number(piece.kind === 'coin'), 0);
}
