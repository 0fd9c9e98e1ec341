import { OPENING_LIP_M } from '../../game/pieces/opening';
import type { Vec3 } from '../../math/vector';
import { pop, smooth, wave } from '../draw/ease';
import { COLORS } from '../palette';
import { cellsAlong, onWall, quirkOf, SIDES } from './layout';
import type { Look, Sitting } from './look';
import { PACE, sketched } from './sketch';

/** The frame straddles the edge of the box from its front to behind the wall's face, and so hides the cut. */
const FRAME = { wideM: 0.075, deepM: OPENING_LIP_M + 0.06, stoneM: 0.13, mostASide: 14, inwardsM: 0.014 };

function drawStone(
  sitting: Sitting,
  x: number,
  y: number,
  longM: number,
  isUpright: boolean,
  turn: number,
): void {
  const { brush, piece, style, grown, time } = sitting;
  const quirk = quirkOf(13 * x + 7 * y);
  const set = pop(2 * grown - (0.5 + y / piece.size[1]) / 1.2);
  const long = (longM + 0.006) * set;
  const wide = (FRAME.wideM + 0.014 * quirk) * set;
  const front = -piece.size[2] / 2 - 0.008 - 0.008 * quirk;
  const size: Vec3 = [isUpright ? wide : long, isUpright ? long : wide, FRAME.deepM];
  brush.add('box', style.stones[turn % 2], [x, y, front + FRAME.deepM / 2], size, {
    bevel: 0.013,
    glow: 0.2,
  });
  if (quirk > 0.42) return;
  for (const side of SIDES) {
    const lean = 800 * quirk + 55 * side + 5 * wave(0.4 * time + quirk);
    const at: Vec3 = [x + 0.03 * wave(lean / 360), y + 0.03 * wave(lean / 360 + 0.25), front - 0.004];
    brush.add('leaf', style.leaves[(side + 1) / 2], at, [0.042 * set, 0.012, 0.062 * set], onWall(lean));
  }
  style.ornament(sitting, [x, y, front - 0.014], 0.045 * set);
}

const drawFrame = sketched(PACE.swaying, (sitting) => {
  const { brush, piece, style, grown } = sitting;
  const [width, height, depth] = piece.size;
  const outM = FRAME.wideM / 2 - FRAME.inwardsM;
  const [across, up] = [width + 2 * outM + FRAME.wideM, height];
  const [lintel, jamb] = [across, up].map((side) => cellsAlong(side, FRAME.stoneM, FRAME.mostASide));
  for (const side of SIDES) {
    jamb.forEach((y, at) => drawStone(sitting, side * (width / 2 + outM), y, up / jamb.length, true, at + 1));
    // The sill is lower, so that it does not stand in the hero's way.
    const y = side * (height / 2 + outM) - (side < 0 ? FRAME.inwardsM / 2 : 0);
    lintel.forEach((x, at) => drawStone(sitting, x, y, across / lintel.length, false, at));
  }
  brush
    .move([0, height / 2 + outM + 0.015, -depth / 2 - 0.02])
    .scale(pop(3 * grown - 2))
    .add('box', style.stones[1], [0, 0, 0.04], [0.14, 0.14, 0.1], { bevel: 0.02, roll: 45 })
    .add('star', COLORS.sun, [0, 0, -0.012], [0.115, 0.04, 0.115], { pitch: 90, glow: 0.5 });
});

/** A frame of stones in the real wall, round the sky and hills of the theme's own world. */
export const opening: Look = {
  face: {
    title: 'Opening',
    help: 'A way through a real wall, into a small other world.',
    color: 'sky',
    icon: (color) => [
      ['M4 21V11a8 8 0 0 1 16 0v10z', color],
      ['M4 21v-4q4-6 9-1 4-3 7-1v6z', 'leaf'],
    ],
    placing: { isFitted: true },
  },
  growsItself: true,
  // The wall is cut from the act's first step, so mist fills the hole.
  drawWaiting: ({ worlds, piece, style, time }) => worlds?.add(piece, style.scenery, 0, time),
  draw(sitting) {
    const { worlds, piece, style, grown, time, index, state } = sitting;
    // The wall closes as soon as the act is over, and only the frame is left to sink.
    if (state?.pieces[index]?.status !== 'away') worlds?.add(piece, style.scenery, smooth(grown), time);
    drawFrame(sitting);
  },
};
