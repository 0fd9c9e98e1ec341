import { COLORS } from '../palette';
import { drawDeck, drawTrack, EMBLEM_M } from './deck';
import { BOX_SHADOW, type Look } from './look';

/** It bears a planet with a moon going round it. */
export const orbiter: Look = {
  shadow: BOX_SHADOW,
  draw(sitting) {
    const { brush, glows, piece, time } = sitting;
    const side = Math.min(piece.size[0], piece.size[2]);
    const top = piece.size[1] / 2;
    const way = Math.sign(piece.motion?.periodS ?? 1);
    drawDeck(sitting, COLORS.tangerine);
    drawTrack(sitting, COLORS.tangerine);
    brush
      .add('ring', COLORS.cream, [0, top, 0], [0.58 * side, 2 * EMBLEM_M, 0.58 * side])
      .disc(COLORS.cream, [0, top, 0], 0.22 * side, 2 * EMBLEM_M)
      .turn({ yaw: 120 * way * time })
      .disc(COLORS.coral, [0.29 * side - EMBLEM_M, top, 0], 0.14 * side, 3 * EMBLEM_M);
    if (piece.motion?.type !== 'orbit') return;
    const [x, , z] = piece.motion.around;
    glows.add('sparkle', COLORS.tangerine, [x, piece.center[1], z], 0.08);
  },
};
