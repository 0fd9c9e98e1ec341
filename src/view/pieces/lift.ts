import { COLORS } from '../palette';
import { drawDeck, drawTrack, EMBLEM_M } from './deck';
import { BOX_SHADOW, type Look } from './look';

const ROTOR_DEGREES_PER_S = 620;

/** A propeller spins beneath it, and a small one on top. */
export const lift: Look = {
  shadow: BOX_SHADOW,
  draw(sitting) {
    const { brush, piece, time } = sitting;
    const side = Math.min(piece.size[0], piece.size[2]);
    const [top, hub] = [piece.size[1] / 2, -piece.size[1] / 2 - 0.022];
    drawDeck(sitting, COLORS.grape);
    drawTrack(sitting, COLORS.grape);
    brush.add('ball', COLORS.grape, [0, hub + 0.014, 0], [0.045, 0.06, 0.045]);
    for (const blade of [0, 90]) {
      const yaw = blade + time * ROTOR_DEGREES_PER_S;
      brush
        .add('ball', COLORS.sun, [0, hub, 0], [0.85 * side, 0.01, 0.16 * side], { yaw })
        .add('slab', COLORS.cream, [0, top, 0], [0.56 * side, 2 * EMBLEM_M, 0.15 * side], {
          yaw: blade + time * 60,
          corner: side,
        });
    }
  },
};
