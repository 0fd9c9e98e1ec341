import { turnByYaw } from '../../math/pose';
import { add } from '../../math/vector';
import { raycast } from '../../survey/queries/raycast';
import { COLORS } from '../palette';
import { drawGround } from './deck';
import { oncePerPiece, SIDES } from './layout';
import { BOX_SHADOW, type Look } from './look';
import { PACE, sketched } from './sketch';

/** A real wall is uneven, so each bracket feels for it this far in front of the ledge's back, and this far behind. */
const FEEL_M = { before: 0.04, behind: 0.2 };
const BRACKET = { dropM: 0.12, fromMiddle: 0.3 };

/** For each bracket, the Z of the wall. */
const wallsOf = oncePerPiece(({ center, size, yaw }, survey) =>
  SIDES.map((side) => {
    const z = size[2] / 2 - FEEL_M.before;
    const from = add(center, turnByYaw([BRACKET.fromMiddle * side * size[0], -BRACKET.dropM / 2, z], yaw));
    const hit = survey && raycast(survey, from, turnByYaw([0, 0, 1], yaw), FEEL_M.before + FEEL_M.behind);
    return z + (hit?.distance ?? FEEL_M.before);
  }),
);

const drawBrackets = sketched(PACE.still, (sitting) => {
  const { brush, piece, style } = sitting;
  const [width, height, depth] = piece.size;
  const [under, foot] = [-height / 2 - 0.008, -height / 2 - BRACKET.dropM];
  wallsOf(sitting).forEach((wall, at) => {
    const [x, tip] = [BRACKET.fromMiddle * SIDES[at] * width, -0.3 * depth];
    const top = height / 2 + 0.05;
    brush
      .add('box', style.post, [x, (top + foot) / 2 - 0.01, wall - 0.002], [0.05, top - foot + 0.02, 0.024], {
        bevel: 0.01,
      })
      .add('box', style.post, [x, under, (wall + tip) / 2], [0.026, 0.022, wall - tip])
      .rod(style.post, [x, foot + 0.03, wall - 0.008], [x, under, tip + 0.025], 0.022);
    for (const y of [top - 0.022, foot]) brush.ball(COLORS.sun, [x, y, wall - 0.014], 0.02);
  });
});

/** A shelf on two brackets, which are bolted to the real wall on its +Z side. */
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
    drawGround(sitting);
    drawBrackets(sitting);
  },
};
