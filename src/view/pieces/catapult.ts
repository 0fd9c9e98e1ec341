import { barStroke } from '../icon';
import type { Look } from './look';

export const catapult: Look = {
  face: {
    title: 'Catapult',
    help: 'Your hand draws it back with the hero in it.',
    color: 'biscuit',
    icon: (color) => [barStroke(10, color)],
    placing: { isFitted: true },
  },
  draw({ brush, piece, color }) {
    brush.add('box', color, [0, 0, 0], piece.size);
  },
};
