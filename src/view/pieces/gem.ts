import { add } from '../../math/vector';
import { smooth, wave } from '../draw/ease';
import { COLORS } from '../palette';
import { roundShadow, type Look } from './look';
import { PACE, sketched } from './sketch';

/** Once taken it rises over the hero's head, is shown off there, and is gone. */
const TAKEN = { forS: 1.1, riseM: 0.3 };
const GLINTS = 3;

/** A cut stone whose glints reach past whatever hides it, as a clue. */
export const gem: Look = {
  face: {
    title: 'Gem',
    help: 'Hidden off the way, to be found by looking.',
    color: 'aqua',
    icon: (color) => [['M7 4h10l5 6-10 11L2 10z', color], ['M2 10h20M9 10l3 10 3-10']],
    placing: { isFitted: true },
  },
  shadow: roundShadow(0.6),
  draw: sketched(PACE.waving, ({ brush, glows, color, piece, index, status, age, time }) => {
    const taken = status === 'gone' ? age / TAKEN.forS : 0;
    if (taken >= 1) return;
    const shown = smooth(3 * taken);
    const across = piece.size[1] * (1 + 0.6 * shown) * (1 - smooth(5 * taken - 4));
    brush
      .move([0, 0.006 * wave(0.5 * time) + TAKEN.riseM * shown, 0])
      .turn({ yaw: 70 * time + 40 * index + 900 * taken, roll: 10 })
      .add('jewel', color, [0, 0, 0], [1.05 * across, 0.9 * across, 1.05 * across])
      .add('jewel', COLORS.cream, [0, 0.36 * across, 0], [0.62 * across, 0.2 * across, 0.62 * across], {
        glow: 0.6,
      });
    const middle = brush.here();
    glows.add('halo', color, middle, (2.6 + 2 * shown) * across, 0.75);
    for (let glint = 0; glint < GLINTS; glint++) {
      const cycle = 0.45 * time + (glint + 0.5) / GLINTS;
      const life = cycle % 1;
      const turn = 0.38 * (GLINTS * Math.floor(cycle) + glint);
      const reach = across * (0.5 + 1.1 * life);
      glows.add(
        'sparkle',
        color,
        add(middle, [reach * wave(turn), 1.2 * across * life, reach * wave(turn + 0.25)]),
        // One that starts again from the stone has no size until it is there.
        0.9 * across * Math.max(0, wave(life / 2) - 0.12),
      );
    }
  }),
};
