import { barStroke } from '../icon';
import type { Look } from './look';

export const palm: Look = {
  face: {
    title: 'Palm',
    help: 'The hero rides your open hand across a gap.',
    color: 'mint',
    icon: (color) => [barStroke(10, color)],
    placing: { isFitted: true },
  },
  draw({ brush, piece, color }) {
    brush.add('box', color, [0, 0, 0], piece.size);
  },
};
