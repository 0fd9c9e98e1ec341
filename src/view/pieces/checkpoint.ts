import { raise } from '../../math/vector';
import { pop, wave } from '../draw/ease';
import { COLORS } from '../palette';
import { roundShadow, type Look } from './look';

const HOIST_S = 0.45;

/** A flag, low and limp until it is touched, then hoisted with a star on top. */
export const checkpoint: Look = {
  face: {
    title: 'Checkpoint',
    help: 'The hero comes back here after a fall.',
    color: 'sky',
    icon: (color) => [['M8 4l11 4.5L8 13z', color], ['M8 3v18M5 21h7']],
    placing: { needs: 'level' },
  },
  shadow: roundShadow(0.8),
  draw({ brush, glows, color: unlit, piece, center, status, age, time }) {
    const [width, height] = piece.size;
    const isLit = status === 'active';
    const hoist = isLit ? pop(age / HOIST_S) : 0;
    const color = isLit ? COLORS.coral : unlit;
    const flag = 0.085 + 0.03 * hoist;
    // The pole stands at the edge, because the hero comes back in the middle.
    brush
      .move([0, -height / 2, 0])
      .disc(COLORS.cream, [0, 0, 0], 0.9 * width, 0.018)
      .add('ring', color, [0, 0.006, 0], [width, 0.02, width])
      .move([0.3 * width, 0, 0.3 * width])
      .ball(color, [0, 0.008, 0], 0.036)
      .disc(COLORS.cream, [0, height / 2, 0], 0.012, height);
    if (isLit)
      brush.add('star', COLORS.sun, [0, height + 0.014, 0], [0.055, 0.024, 0.055], {
        pitch: 90,
        yaw: 90 * time,
        glow: 0.4,
      });
    else brush.ball(COLORS.sun, [0, height, 0], 0.026);
    brush
      .move([0, height * (0.42 + 0.38 * hoist), 0])
      .turn({ yaw: -70 + (6 + 10 * hoist) * wave(0.9 * time), pitch: -16 * (1 - hoist) })
      .add('wedge', color, [0, 0, -flag / 2], [0.75 * flag, 0.01, flag], { roll: 90, corner: 0.008 });
    if (isLit)
      glows.add(
        'ripple',
        COLORS.sun,
        raise(center, 0.012 - height / 2),
        width * (1 + (time % 1) / 2),
        1 - (time % 1),
      );
  },
};
