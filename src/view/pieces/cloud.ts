import { barStroke } from '../icon';
import type { Look } from './look';

export const cloud: Look = {
  face: {
    title: 'Hail cloud',
    help: 'Your open hand keeps its hail off the hero.',
    color: 'mint',
    icon: (color) => [barStroke(10, color)],
    placing: { isFitted: true },
  },
  draw({ brush, piece, color }) {
    brush.add('box', color, [0, 0, 0], piece.size);
  },
};
