import { discStroke } from '../icon';
import { COLORS } from '../palette';
import { BOX_SHADOW, type Look } from './look';
import { PACE, sketched } from './sketch';

const PAINTS = [COLORS.coral, COLORS.sky, COLORS.sun, COLORS.mint, COLORS.grape];
const PROUD_M = 0.004;

/** A child's building block, with a round picture on each face. */
export const block: Look = {
  face: {
    title: 'Block',
    help: 'A loose toy to kick.',
    color: 'coral',
    icon: (color) => [['M5 5h14v14H5z', color], discStroke(12, 12, 3.2, 'cream')],
    placing: { needs: 'level' },
  },
  shadow: BOX_SHADOW,
  draw: sketched(PACE.still, ({ brush, piece: { size }, index }) => {
    const across = 0.58 * Math.min(...size);
    const finish = { bevel: PROUD_M };
    brush
      .add('box', PAINTS[index % PAINTS.length], [0, 0, 0], size, { bevel: 0.2 * across })
      .disc(COLORS.cream, [0, 0, 0], across, size[1] + PROUD_M, finish)
      .disc(COLORS.cream, [0, 0, 0], across, size[0] + PROUD_M, { ...finish, roll: 90 })
      .disc(COLORS.cream, [0, 0, 0], across, size[2] + PROUD_M, { ...finish, pitch: 90 });
  }),
};
