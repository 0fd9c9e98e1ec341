import { yawOf } from '../../math/pose';
import { COLORS } from '../palette';
import { drawDeck, drawTrack, EMBLEM_M } from './deck';
import { BOX_SHADOW, SIDES, type Look } from './look';

/** Two arrows point the ways that it slides. */
export const slider: Look = {
  shadow: BOX_SHADOW,
  draw(sitting) {
    const { brush, piece, yaw } = sitting;
    const side = Math.min(piece.size[0], piece.size[2]);
    drawDeck(sitting, COLORS.sky);
    drawTrack(sitting, COLORS.sky);
    if (piece.motion?.type === 'shuttle') brush.turn({ yaw: yawOf(piece.motion.by) - yaw });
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
  },
};
