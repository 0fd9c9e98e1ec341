import { trackOf } from '../../game/hands/handle';
import { boundsOf, PALM, palmTop } from '../../game/pieces/palm';
import { distance, raise, type Vec3 } from '../../math/vector';
import { pop, wave } from '../draw/ease';
import { drawDots, drawPrint } from '../hands/print';
import { COLORS } from '../palette';
import { drawOutline, TRACK_DOTS } from './handle';
import type { Look, Sitting } from './look';

const HOOP_M = 0.27;
const ORNAMENTS = 5;

/** A wreath that floats where the hand is wanted. It makes way for a hand that has come. */
function drawHoop(sitting: Sitting, at: Vec3, isCalling: boolean): void {
  const { brush, glows, color, style, time, grown, toPlayer, status } = sitting;
  const clear = status === 'active' ? Math.min(1, distance(at, sitting.center) / HOOP_M) : 1;
  const size = pop(grown) * (isCalling ? 1 + 0.04 * wave(1.2 * time) : 0.6) * clear;
  brush.place(raise(at, -0.012), toPlayer).scale(size);
  brush.add('ring', color, [0, 0, 0], [HOOP_M, 0.016, HOOP_M], { glow: 0.5 });
  for (let each = 0; each < ORNAMENTS; each++) {
    const turn = each / ORNAMENTS + 0.04 * time;
    style.ornament(sitting, [(HOOP_M / 2) * wave(turn), 0, (HOOP_M / 2) * wave(turn + 0.25)], 0.042);
  }
  if (!isCalling) return;
  glows.add('pool', color, raise(at, -0.014), HOOP_M * size, 0.8);
  drawPrint(glows, COLORS.cream, at, toPlayer + 180, 0.22 * size, 0.85 + 0.15 * wave(1.2 * time));
}

/** Two wreaths with a dotted way between them, and the bounds within which a hand is solid. */
export const palm: Look = {
  face: {
    title: 'Palm',
    help: 'The hero rides your open hand across a gap.',
    color: 'grape',
    icon: (color) => [
      ['M2 14h4v7H2z', color],
      ['M6 15l4-1h5a1.5 1.5 0 0 1 0 3l6-2a1.5 1.5 0 0 1 1 2.5L14 21l-8-1z', 'cream'],
      ['M10 7a3 3 0 1 0 6 0a3 3 0 1 0-6 0', 'coral'],
    ],
    placing: { isFitted: true },
  },
  growsItself: true,
  sounds: { grip: 'shield', drop: 'release' },
  draw(sitting) {
    const { brush, glows, color, piece, center, status, rider, isHeld, time, grown } = sitting;
    const { from, to } = trackOf(piece);
    const isOut = status === 'active';
    drawHoop(sitting, from, !rider);
    drawHoop(sitting, to, !!rider);
    drawDots(glows, color, from, to, TRACK_DOTS, grown, (1.5 * time) % 1);
    const bounds = boundsOf(piece);
    drawOutline(sitting, -bounds.size[1] / 2, isOut ? 0.7 : 0.3, bounds);
    drawOutline(sitting, bounds.size[1] / 2, isOut ? 0.4 : 0.15, bounds);
    if (!isOut) return;
    const top = palmTop({ center });
    glows.add('pool', COLORS.sun, raise(top, -0.004), 1.3 * PALM.deck[0], 0.5);
    glows.add('ripple', COLORS.sun, top, 1.15 * PALM.deck[0]);
    // With the hand gone, a cushion of cloud sees the hero home.
    if (isHeld) return;
    brush.place(top, 40 * time).add('ball', COLORS.cream, [0, -0.025, 0], [0.2, 0.05, 0.2], { glow: 0.5 });
    for (let puff = 0; puff < 6; puff++)
      brush.ball(COLORS.cream, [0.09 * wave(puff / 6), -0.03, 0.09 * wave(puff / 6 + 0.25)], 0.075, {
        glow: 0.5,
      });
  },
};
