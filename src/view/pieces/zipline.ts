import type { Piece } from '../../game/course';
import { ZIPLINE } from '../../game/pieces/zipline';
import { yawDirection } from '../../math/pose';
import { clamp, dot, subtract, type Vec3 } from '../../math/vector';
import { pop, smooth, wave } from '../draw/ease';
import { discStroke } from '../icon';
import { COLORS } from '../palette';
import { cellsAlong, oncePerPiece, SIDES } from './layout';
import type { Look, Sitting } from './look';
import { drawPosts, POST_M } from './posts';
import { PACE, sketched } from './sketch';

/** The hero passes between the posts, and under their crossbar. */
const GANTRY = { spreadM: 0.115, overLineM: 0.035 };
/** The handle hangs on both sides of the hero's head, down to where its hands reach. */
const GRIP = { spreadM: 0.082, belowLineM: ZIPLINE.hangM - 0.165 };
const HANDLE = { restM: 0.06, returnMPerS: 2.5 };

/** How far down the line each handle is. */
const handleOf = oncePerPiece(() => ({ alongM: HANDLE.restM }));

/** It goes where the hero holds it, and then runs back to the top by itself. */
function moveHandle(sitting: Sitting): number {
  const { piece, rider, elapsedS } = sitting;
  const handle = handleOf(sitting);
  const alongM = rider
    ? piece.size[2] / 2 + dot(subtract(rider, piece.center), yawDirection(piece.yaw))
    : Math.max(HANDLE.restM, handle.alongM - HANDLE.returnMPerS * elapsedS);
  return (handle.alongM = clamp(alongM, 0, piece.size[2]));
}

const drawHandle = sketched(PACE.waving, ({ brush, glows, color, rider, time }) => {
  const turn = { roll: 90, bevel: 0.006 };
  brush
    .turn({ pitch: rider ? 0 : 7 * wave(0.6 * time) })
    .disc(color, [0, 0.012, 0], 0.056, 0.022, turn)
    .disc(COLORS.sun, [0, 0.012, 0], 0.024, 0.03, turn)
    .add('box', color, [0, -0.012, 0], [2 * GRIP.spreadM + 0.016, 0.016, 0.016]);
  for (const side of SIDES) {
    const grip: Vec3 = [side * GRIP.spreadM, -GRIP.belowLineM, 0];
    brush
      .rod(COLORS.cream, [grip[0], -0.012, 0], [grip[0], grip[1] + 0.02, 0], 0.007, 0.3)
      .add('ring', COLORS.sun, grip, [0.05, 0.012, 0.05], { pitch: 90, yaw: 35 * side, glow: 0.4 });
  }
  if (!rider) glows.add('halo', COLORS.sun, brush.here([0, -0.06, 0]), 0.3, 0.4 + 0.2 * wave(time));
});

const pointAt = ({ size }: Piece, alongM: number): Vec3 => [
  0,
  size[1] * (0.5 - alongM / size[2]),
  size[2] / 2 - alongM,
];

const drawGantries = sketched(PACE.swaying, (sitting) => {
  const { brush, color, piece, style, grown } = sitting;
  const span = piece.size[2];
  const { spreadM, overLineM } = GANTRY;
  [0, span].forEach((alongM, end) => {
    const [, y, z] = pointAt(piece, alongM);
    const groundY = y - (piece.legsM?.[end] ?? ZIPLINE.hangM);
    const topY = groundY + (y + overLineM - groundY) * pop(2 * grown);
    drawPosts(sitting, { z, spreadM, groundY, topY: topY + 0.02, bracedToY: groundY });
    brush
      .rod(style.wood, [-spreadM, topY, z], [spreadM, topY, z], POST_M)
      .add('ring', color, [0, topY - 0.014, z], [0.054, 0.012, 0.054], { roll: 90 });
    for (const side of SIDES)
      style.ornament(sitting, [side * spreadM, topY - 0.03, z - 0.016], 0.045 * grown);
  });
});

/** A line between two pairs of posts, with a handle that waits at the top. Lights run down it the way that it goes. */
export const zipline: Look = {
  face: {
    title: 'Zip line',
    help: 'The hero jumps up to it and slides down.',
    color: 'coral',
    icon: (color) => [['M3 3v18M21 10v11M3 4l18 7M11 8v6M8 15h6'], discStroke(11, 7.5, 2.8, color)],
    placing: { isFitted: true, canEndOnFloor: true },
  },
  shadow: { share: 1, round: false },
  growsItself: true,
  sounds: { step: 'whirr' },
  draw(sitting) {
    const { brush, glows, piece, style, grown, time } = sitting;
    const span = piece.size[2];
    drawGantries(sitting);
    const strung = smooth(2 * grown - 1);
    if (strung === 0) return;
    brush.rod(style.rope, pointAt(piece, 0), pointAt(piece, span * strung), 0.011, 0.4);
    for (const offset of cellsAlong(span, 0.3, 12))
      glows.add(
        'sparkle',
        COLORS.sun,
        brush.here(pointAt(piece, (offset + span / 2 + 0.45 * time) % span)),
        0.06 * strung,
      );
    brush.move(pointAt(piece, moveHandle(sitting))).scale(pop(strung));
    drawHandle(sitting);
  },
};
