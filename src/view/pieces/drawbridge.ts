import { lengthOf, trackOf } from '../../game/hands/handle';
import type { Vec3 } from '../../math/vector';
import { RADIANS, wave } from '../draw/ease';
import { COLORS, mixColors } from '../palette';
import { drawHandle, drawOutline, knobStroke } from './handle';
import { cellsAlong, SIDES } from './layout';
import { BOX_SHADOW, type Look } from './look';
import { drawPosts } from './posts';

const PLANK = { everyM: 0.062, gapM: 0.008, most: 48 };
const POST_M = 0.16;

/** Planks on a hinge, whose far end hangs from a knob by two ropes. Its edges light up once it bears the hero. */
export const drawbridge: Look = {
  face: {
    title: 'Drawbridge',
    help: 'A bridge whose end your hand holds up.',
    color: 'biscuit',
    icon: (color) => [['M3 12l17 5-1 4-17-5z', color], ['M3 6v15M19 17V8'], knobStroke(19, 5)],
    placing: { isFitted: true },
  },
  asks: 'Lift the yellow knob, and hold it up while the hero crosses',
  shadow: BOX_SHADOW,
  sounds: { grip: 'creak', step: 'plank' },
  draw(sitting) {
    const { brush, piece, style, travel = 1, isFirm, time } = sitting;
    const [width, height, span] = piece.size;
    const sag = isFirm ? 0 : 0.004 * wave(0.5 * time);
    // What bears the hero is level, so it is drawn level.
    const dropM = isFirm ? 0 : Math.min(0.95 * span, (1 - travel) * lengthOf(trackOf(piece)) + sag);
    const tilt = Math.asin(dropM / span);
    const along = (x: number, y: number, fromHingeM: number): Vec3 => [
      x,
      y - fromHingeM * Math.sin(tilt),
      span / 2 - fromHingeM * Math.cos(tilt),
    ];
    const groundY = -height / 2 - (piece.legsM?.[0] ?? 0);
    const spreadM = width / 2 + 0.014;
    drawPosts(sitting, { z: span / 2, spreadM, groundY, topY: POST_M, bracedToY: -height / 2 });
    const planks = cellsAlong(span, PLANK.everyM, PLANK.most);
    const darker = mixColors(style.wood, COLORS.cocoa, 0.16);
    planks.forEach((z, at) => {
      const size: Vec3 = [width, height, span / planks.length - PLANK.gapM];
      const finish = { bevel: 0.005, pitch: -tilt / RADIANS };
      brush.add('box', at % 3 === 1 ? darker : style.wood, along(0, 0.003, span / 2 - z), size, finish);
    });
    const knob = drawHandle(sitting, travel);
    for (const side of SIDES) {
      const x = (side * width) / 2;
      brush
        .rod(
          isFirm ? COLORS.sun : style.post,
          along(x, 0.004, 0),
          along(x, 0.004, span),
          0.02,
          isFirm ? 0.6 : 0,
        )
        .rod(style.rope, along(x, 0.004, span - 0.02), knob, 0.008, 0.2);
      style.ornament(sitting, [side * spreadM, POST_M - 0.04, span / 2 - 0.016], 0.045);
    }
    if (!isFirm) drawOutline(sitting, height / 2, 0.8);
  },
};
