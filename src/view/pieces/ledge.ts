import { COLORS } from '../palette';
import { drawDeck } from './deck';
import { BOX_SHADOW, SIDES, type Look } from './look';

/** A shelf on two brackets, which reach back to the wall on its +Z side. */
export const ledge: Look = {
  face: {
    title: 'Ledge',
    help: 'A shelf on a real wall.',
    color: 'mint',
    icon: (color) => [['M4 9h14a2.5 2.5 0 0 1 0 5H4z', color], ['M4 3v18M4 20l7-6']],
    placing: { key: '6', needs: 'wall' },
  },
  shadow: BOX_SHADOW,
  draw(sitting) {
    const [width, height, depth] = sitting.piece.size;
    const reach = Math.min(0.1, 0.7 * depth);
    drawDeck(sitting, sitting.color, 'spotted');
    for (const side of SIDES) {
      const x = 0.3 * side * width;
      sitting.brush
        .add('box', COLORS.coral, [x, -(height + reach) / 2, depth / 2 - 0.008], [0.034, reach + 0.02, 0.016])
        .add(
          'box',
          COLORS.coral,
          [x, -height / 2 - 0.38 * reach, (depth - reach) / 2],
          [0.02, 0.018, 1.25 * reach],
          { pitch: 42 },
        );
    }
  },
};
