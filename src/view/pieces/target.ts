import { barStroke } from '../icon';
import type { Look } from './look';

export const target: Look = {
  face: {
    title: 'Target',
    help: 'A plank that unfolds when you shoot its target.',
    color: 'biscuit',
    icon: (color) => [barStroke(10, color)],
    placing: { isFitted: true },
  },
  draw({ brush, piece, color }) {
    brush.add('box', color, [0, 0, 0], piece.size);
  },
};
