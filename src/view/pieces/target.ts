import { trackOf } from '../../game/hands/handle';
import type { Vec3 } from '../../math/vector';
import { smooth, wave } from '../draw/ease';
import { discStroke } from '../icon';
import { COLORS } from '../palette';
import { drawOutline, inFrame } from './handle';
import { cellsAlong, SIDES } from './layout';
import type { Look, Sitting } from './look';
import { PACE, sketched } from './sketch';

const UNROLL_S = 0.45;
const SLAT = { everyM: 0.05, most: 48 };
const ROLL_M = 0.09;
const RINGS = [0.2, 0.15, 0.1, 0.05];

/** It flutters on two wings and faces the player. A hit sends it spinning away. */
function drawBullsEye(sitting: Sitting, goneShare: number): void {
  const { brush, glows, color, piece, style, time, toPlayer, yaw, grown } = sitting;
  const eye = trackOf(piece).from;
  glows.add('halo', COLORS.sun, eye, 0.42, 0.5 * grown * (1 - goneShare));
  brush
    .move(inFrame(sitting, eye))
    .move([0, 0.008 * wave(0.8 * time) + 0.15 * goneShare, 0])
    .turn({ yaw: toPlayer - yaw + 720 * goneShare, pitch: 15 })
    .scale(1 - goneShare * goneShare);
  RINGS.forEach((across, at) => {
    const paint = at === RINGS.length - 1 ? COLORS.sun : at % 2 ? COLORS.cream : color;
    brush.disc(paint, [0, 0, 0], across, 0.018 + 0.005 * at, { pitch: 90, glow: 0.35 });
  });
  for (const side of SIDES) {
    const finish = { yaw: -90 * side, pitch: 25 + 25 * wave(3 * time), roll: 70, glow: 0.3 };
    brush.add('leaf', style.leaves[2], [0.135 * side, 0.025, 0], [0.06, 0.012, 0.1], finish);
  }
  style.ornament(sitting, [0, 0.105, -0.012], 0.05);
}

const unrolledOf = ({ state, status, age }: Sitting): number =>
  status === 'active' ? smooth(age / UNROLL_S) : Number(!state);

const drawMat = sketched(PACE.still, (sitting) => {
  const { brush, color, piece, style } = sitting;
  const [width, height, span] = piece.size;
  const out = unrolledOf(sitting);
  const endZ = span / 2 - span * out;
  const slats = cellsAlong(span, SLAT.everyM, SLAT.most);
  slats.forEach((z, at) => {
    const size: Vec3 = [width, height, span / slats.length - 0.005];
    if (z > endZ) brush.add('box', at % 4 === 0 ? color : style.wood, [0, 0.003, z], size, { bevel: 0.005 });
  });
  if (out < 1) {
    const across = ROLL_M * (1 - 0.7 * out);
    const middle: Vec3 = [0, across / 2 - height / 2, endZ - ROLL_M / 2];
    brush
      .disc(style.wood, middle, across, width, { roll: 90 })
      .disc(color, middle, 0.5 * across, width + 0.01, { roll: 90 });
    for (const side of SIDES)
      brush.add(
        'ring',
        style.rope,
        [0.28 * side * width, middle[1], middle[2]],
        [across + 0.01, 0.012, across + 0.01],
        { roll: 90 },
      );
  }
});

/** A mat of slats that lies rolled up until its bull's-eye is hit. */
export const target: Look = {
  face: {
    title: 'Target',
    help: 'A plank that unfolds when you shoot its target.',
    color: 'berry',
    icon: (color) => [discStroke(12, 9, 7, color), discStroke(12, 9, 3, 'cream'), ['M3 21h18']],
    placing: { isFitted: true },
  },
  sounds: { latch: 'unroll', step: 'plank' },
  draw(sitting) {
    const { state } = sitting;
    const out = unrolledOf(sitting);
    drawMat(sitting);
    if (out < 1) drawOutline(sitting, sitting.piece.size[1] / 2, 0.8);
    if (!state || out < 1) drawBullsEye(sitting, state ? out : 0);
  },
};
