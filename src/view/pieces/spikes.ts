import { COLORS } from '../palette';
import { cellsAlong } from './layout';
import { BOX_SHADOW, type Look } from './look';
import { PACE, sketched } from './sketch';

const SPIKE_M = 0.052;
const MOST_SPIKES_A_SIDE = 12;

/** The only sharp thing in the game, on the darkest base. */
export const spikes: Look = {
  face: {
    title: 'Spikes',
    help: 'To be jumped over. They need a run-up on each side.',
    color: 'berry',
    icon: (color) => [['M2 19l3.5-11L9 19l3-14 3 14 3.5-11L22 19z', color]],
    placing: { key: '9', needs: 'level' },
  },
  shadow: BOX_SHADOW,
  draw: sketched(PACE.still, ({ brush, color, piece }) => {
    const [width, height, depth] = piece.size;
    const [columns, rows] = [width, depth].map((side) =>
      cellsAlong(0.92 * side, SPIKE_M, MOST_SPIKES_A_SIDE),
    );
    const across = 0.86 * Math.min(width / columns.length, depth / rows.length);
    brush.add('slab', COLORS.ink, [0, -0.38 * height, 0], [width, 0.24 * height, depth], { corner: 0.02 });
    for (const x of columns) {
      for (const z of rows)
        brush.add('cone', color, [x, 0.2 * height, z], [across, height, across], { glow: 0.15 });
    }
  }),
};
