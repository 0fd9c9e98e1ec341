import { yawOf } from '../../math/pose';
import { barStroke } from '../icon';
import { COLORS } from '../palette';
import { drawDeck, drawTrack, EMBLEM_M } from './deck';
import { FLOATING } from './face';
import { SIDES } from './layout';
import { BOX_SHADOW, type Look } from './look';
import { PACE, sketched } from './sketch';

const drawArrows = sketched(PACE.still, ({ brush, piece }) => {
  const side = Math.min(piece.size[0], piece.size[2]);
  for (const way of SIDES) {
    const finish = { yaw: 90 + 90 * way, corner: 0.04 * side };
    brush.add(
      'wedge',
      COLORS.cream,
      [0, piece.size[1] / 2, 0.18 * way * side],
      [0.38 * side, 2 * EMBLEM_M, 0.24 * side],
      finish,
    );
  }
});

/** Two arrows point the ways that it slides. */
export const slider: Look = {
  face: {
    title: 'Slider',
    help: 'A platform that goes to and fro.',
    color: 'sky',
    icon: (color) => [barStroke(14, color), ['M4 7h16M7 4 4 7l3 3M17 4l3 3-3 3']],
    placing: { key: '2', ...FLOATING, details: { motion: { type: 'shuttle', by: [0.4, 0, 0], periodS: 4 } } },
  },
  shadow: BOX_SHADOW,
  draw(sitting) {
    const { brush, piece, yaw } = sitting;
    drawDeck(sitting);
    drawTrack(sitting);
    if (piece.motion?.type === 'shuttle') brush.turn({ yaw: yawOf(piece.motion.by) - yaw });
    drawArrows(sitting);
  },
};
