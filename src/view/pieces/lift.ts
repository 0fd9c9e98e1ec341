import { barStroke } from '../icon';
import { COLORS } from '../palette';
import { drawDeck, drawTrack, EMBLEM_M } from './deck';
import { FLOATING } from './face';
import { BOX_SHADOW, type Look } from './look';
import { PACE, sketched } from './sketch';

const ROTOR_DEGREES_PER_S = 620;

const drawPropellers = sketched(PACE.waving, ({ brush, color, piece, time }) => {
  const side = Math.min(piece.size[0], piece.size[2]);
  const [top, hub] = [piece.size[1] / 2, -piece.size[1] / 2 - 0.022];
  brush.add('ball', color, [0, hub + 0.014, 0], [0.045, 0.06, 0.045]);
  for (const blade of [0, 90]) {
    const yaw = blade + time * ROTOR_DEGREES_PER_S;
    brush
      .add('ball', COLORS.sun, [0, hub, 0], [0.85 * side, 0.01, 0.16 * side], { yaw })
      .add('slab', COLORS.cream, [0, top, 0], [0.56 * side, 2 * EMBLEM_M, 0.15 * side], {
        yaw: blade + time * 60,
        corner: side,
      });
  }
});

/** A propeller spins beneath it, and a small one on top. */
export const lift: Look = {
  face: {
    title: 'Lift',
    help: 'A platform that goes up and down.',
    color: 'grape',
    icon: (color) => [barStroke(15, color), ['M12 12V3M8.5 6.5 12 3l3.5 3.5']],
    placing: {
      key: '3',
      ...FLOATING,
      details: { motion: { type: 'shuttle', by: [0, 0.35, 0], periodS: 4 } },
    },
  },
  shadow: BOX_SHADOW,
  draw(sitting) {
    drawDeck(sitting);
    drawTrack(sitting);
    drawPropellers(sitting);
  },
};
