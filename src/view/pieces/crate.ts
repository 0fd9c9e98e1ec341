import type { Piece } from '../../game/course';
import { clamp, type Vec3 } from '../../math/vector';
import { wobble } from '../draw/ease';
import { COLORS } from '../palette';
import { drawTrim } from './deck';
import { drawHandle, drawOutline, knobStroke } from './handle';
import { cellsAlong, SIDES } from './layout';
import { BOX_SHADOW, type Look } from './look';
import { PACE, sketched } from './sketch';

const BATTEN_M = 0.024;
const BAY_M = 0.18;
const MOST_BAYS = 12;

/** Where the middles of the battens meet. */
const cornerOf = ({ size }: Piece): Vec3 => [size[0] / 2 - 0.01, size[1] / 2 - 0.012, size[2] / 2 - 0.01];

const drawBox = sketched(PACE.still, ({ brush, piece, style }) => {
  const [width, height, depth] = piece.size;
  const [x, y, z] = cornerOf(piece);
  brush
    .add('box', style.wood, [0, -0.004, 0], [width - 0.012, height - 0.008, depth - 0.012])
    .add('box', style.post, [0, -y, 0], [width, BATTEN_M, depth])
    .add('slab', style.ground ?? COLORS.mint, [0, y, 0], [width + 0.004, BATTEN_M, depth + 0.004], {
      inlay: style.inlay,
    });
  const bays = cellsAlong(2 * z, BAY_M, MOST_BAYS);
  const half = z / bays.length;
  for (const side of SIDES) {
    for (const at of [-z, ...bays.map((middle) => middle + half)])
      brush.add('box', style.post, [side * x, -0.006, at], [BATTEN_M, height - 0.012, BATTEN_M]);
    bays.forEach((middle, bay) => {
      const slant = bay % 2 ? half : -half;
      brush.rod(
        style.post,
        [side * (x + 0.003), -y, middle - slant],
        [side * (x + 0.003), y, middle + slant],
        0.014,
      );
    });
  }
});

/** A battened box with the theme's ground for a lid. Dots mark where it belongs. */
export const crate: Look = {
  face: {
    title: 'Crate',
    help: 'A step that your hand slides along a top.',
    color: 'biscuit',
    icon: (color) => [
      ['M3 9h12v12H3z', color],
      ['M3 9l12 12M15 9L3 21M9 9V7M17 15h5l-2-2m2 2l-2 2'],
      knobStroke(9, 4.5),
    ],
    placing: { isFitted: true },
  },
  asks: 'Take the yellow knob and slide the crate to its mark',
  shadow: BOX_SHADOW,
  sounds: { grip: 'creak', step: 'plank' },
  draw(sitting) {
    const { brush, piece, style, travel = 1, status, age } = sitting;
    const height = piece.size[1];
    if (status === 'active') brush.scale(1 + 0.06 * wobble(age), 1);
    drawBox(sitting);
    drawTrim(sitting);
    if (!piece.track || travel === 1) return;
    drawOutline(sitting, 0.008 - height / 2, 1);
    drawOutline(sitting, height / 2, 0.5);
    const knob = drawHandle(sitting, travel);
    const [x, y, z] = cornerOf(piece);
    const root: Vec3 = [clamp(knob[0], -x, x), clamp(knob[1], -y, y), clamp(knob[2], -z, z)];
    brush.rod(style.rope, root, knob, 0.014);
  },
};
