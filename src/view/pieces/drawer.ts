import { add, type Vec3 } from '../../math/vector';
import { wobble } from '../draw/ease';
import { COLORS, mixColors } from '../palette';
import { drawHandle, drawOutline, inFrame, knobStroke } from './handle';
import { SIDES } from './layout';
import { BOX_SHADOW, type Look } from './look';

const FRAME_M = 0.022;

/** A drawer full of the theme's ground, in a frame on the real wall. */
export const drawer: Look = {
  face: {
    title: 'Drawer',
    help: 'Steps that your hand pulls out of a wall.',
    color: 'coral',
    icon: (color) => [['M13 5h8v5h-8zM7 14h14v5H7z', color], ['M21 2v20'], knobStroke(4, 16.5)],
    placing: { isFitted: true, canEndOnWall: true },
  },
  asks: 'Take the yellow knob and pull the steps out',
  shadow: BOX_SHADOW,
  sounds: { grip: 'creak' },
  draw(sitting) {
    const { brush, color, piece, style, travel = 1, status, age } = sitting;
    const [width, height, depth] = piece.size;
    const wall = add(inFrame(sitting, piece.center), [0, 0, depth / 2]);
    // Only what has come out is drawn, since the doll's house may have lowered the wall.
    const outM = Math.max(0.012, Math.min(depth, wall[2] + depth / 2));
    const [z, front] = [wall[2] - outM / 2, wall[2] - outM];
    const bump = status === 'active' ? 0.008 * wobble(age) : 0;
    const top = style.ground ?? COLORS.mint;
    brush
      .add('box', style.post, add(wall, [0, 0, 0.015]), [width + 2 * FRAME_M, height + 2 * FRAME_M, 0.05], {
        bevel: 0.008,
      })
      .add('box', style.wood, [0, -0.003, z], [width, height - 0.006, outM], { bevel: 0.005 })
      .add('slab', top, [0, height / 2 - 0.005, z], [width - 0.024, 0.01, outM - 0.012], {
        inlay: style.inlay,
      })
      .add('box', color, [0, -0.003, front - bump], [width + 0.016, height + 0.006, 0.018], { bevel: 0.007 })
      .add(
        'box',
        mixColors(color, COLORS.cream, 0.45),
        [0, -0.003, front - 0.008 - bump],
        [width - 0.05, 0.5 * height, 0.008],
      );
    for (const side of SIDES)
      style.ornament(sitting, [side * (width / 2 + FRAME_M), height / 2 + FRAME_M, wall[2] - 0.016], 0.045);
    if (travel < 1) drawOutline(sitting, height / 2, 0.8);
    const face: Vec3 = [0, 0, front - 0.012];
    if (piece.track && travel < 1) brush.rod(style.rope, face, drawHandle(sitting, travel), 0.014);
    else brush.ball(COLORS.sun, face, 0.028);
  },
};
