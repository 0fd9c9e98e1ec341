import { barStroke } from '../icon';
import type { Look } from './look';

export const crate: Look = {
  face: {
    title: 'Crate',
    help: 'A step that your hand slides along a top.',
    color: 'biscuit',
    icon: (color) => [barStroke(10, color)],
    placing: { isFitted: true },
  },
  draw({ brush, piece, color }) {
    brush.add('box', color, [0, 0, 0], piece.size);
  },
};
