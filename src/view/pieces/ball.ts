import { discStroke } from '../icon';
import { COLORS } from '../palette';
import { roundShadow, type Look } from './look';
import { PACE, sketched } from './sketch';

const STRIPES = [COLORS.coral, COLORS.sky, COLORS.sun];

/** A beach ball. Each stripe is a flattened ball that just shows through the cream one. */
export const ball: Look = {
  face: {
    title: 'Ball',
    help: 'A loose toy to kick.',
    color: 'sky',
    icon: (color) => [discStroke(12, 12, 8, color), ['M5 8c5 1 9 5 10 11']],
    placing: { needs: 'level' },
  },
  shadow: roundShadow(0.9),
  draw: sketched(PACE.still, ({ brush, piece: { size } }) => {
    const [across] = size;
    brush.ball(COLORS.cream, [0, 0, 0], 0.97 * across);
    STRIPES.forEach((color, stripe) => {
      brush.add('ball', color, [0, 0, 0], [1.02 * across, 1.01 * across, 0.72 * across], {
        yaw: 60 * stripe,
      });
    });
  }),
};
