import { barStroke } from '../icon';
import type { Look } from './look';

export const drawer: Look = {
  face: {
    title: 'Drawer',
    help: 'Steps that your hand pulls out of a wall.',
    color: 'biscuit',
    icon: (color) => [barStroke(10, color)],
    placing: { isFitted: true },
  },
  draw({ brush, piece, color }) {
    brush.add('box', color, [0, 0, 0], piece.size);
  },
};
