import { barStroke } from '../icon';
import type { Look } from './look';

export const drawbridge: Look = {
  face: {
    title: 'Drawbridge',
    help: 'A bridge whose end your hand holds up.',
    color: 'biscuit',
    icon: (color) => [barStroke(10, color)],
    placing: { isFitted: true },
  },
  draw({ brush, piece, color }) {
    brush.add('box', color, [0, 0, 0], piece.size);
  },
};
