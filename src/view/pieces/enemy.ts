import { turnByYaw } from '../../math/pose';
import { add } from '../../math/vector';
import type { Brush } from '../draw/brush';
import { smooth, wave } from '../draw/ease';
import { COLORS, mixColors } from '../palette';
import { roundShadow, SIDES, type Look } from './look';

const SQUASH_S = 0.5;
/** The parts below are drawn for an enemy of this height, and scaled. */
const DRAWN_HEIGHT_M = 0.11;
const BODY = mixColors(COLORS.grape, COLORS.ink, 0.22);

function drawFace(brush: Brush, isStunned: boolean): void {
  brush.add('box', COLORS.ink, [0, 0.039, -0.057], [0.044, 0.008, 0.012]);
  for (const side of SIDES) {
    brush
      .add('ball', COLORS.cream, [0.023 * side, 0.07, -0.052], [0.034, 0.036, 0.02], {
        glow: 0.6,
        yaw: -20 * side,
      })
      .add('cone', COLORS.cream, [0.014 * side, 0.046, -0.062], [0.011, 0.015, 0.008], { glow: 0.6 });
    if (isStunned) {
      for (const roll of [45, -45])
        brush.add('box', COLORS.ink, [0.024 * side, 0.07, -0.062], [0.024, 0.005, 0.005], { roll });
    } else {
      brush
        .add('ball', COLORS.ink, [0.02 * side, 0.068, -0.061], [0.015, 0.019, 0.008])
        .add('box', COLORS.ink, [0.023 * side, 0.087, -0.055], [0.04, 0.011, 0.016], { roll: 22 * side });
    }
  }
}

/** A grump with a soft top to stomp on. It waddles, sees stars when stunned, and ends as a pancake. */
export const enemy: Look = {
  face: {
    title: 'Enemy',
    help: 'Patrols to and fro.',
    color: 'grape',
    icon: (color) => [['M4 19v-5a8 8 0 0 1 16 0v5z', color], ['M8 11.5l2.5 1.5M16 11.5 13.5 13']],
    placing: {
      key: '0',
      needs: 'level',
      details: { motion: { type: 'shuttle', by: [0.25, 0, 0], periodS: 3 } },
    },
  },
  shadow: roundShadow(1),
  draw({ brush, glows, piece, center, heading, status, age, time }) {
    const squashed = status === 'gone' ? age / SQUASH_S : 0;
    if (squashed >= 1) return;
    const isStunned = status !== 'idle';
    const stride = isStunned ? 0 : wave(2.6 * time);
    const flat = smooth(6 * squashed);
    brush
      .place(center, heading)
      .move([0, -piece.size[1] / 2, 0])
      .scale((piece.size[1] / DRAWN_HEIGHT_M) * (1 - smooth(3 * squashed - 2)))
      .scale(1 + 0.4 * flat, 1 - 0.78 * flat + 0.04 * Math.abs(stride));
    for (const side of SIDES) {
      const step = side * stride;
      brush.add(
        'ball',
        COLORS.berry,
        [0.034 * side, 0.011 + 0.008 * Math.max(0, step), -0.012 - 0.016 * step],
        [0.042, 0.024, 0.058],
      );
    }
    brush
      .turn({ roll: isStunned ? 10 * wave(time) : 6 * stride })
      .add('ball', isStunned ? COLORS.haze : BODY, [0, 0.06, 0], [0.13, 0.1, 0.122]);
    for (const side of SIDES)
      brush.add('cone', COLORS.berry, [0.056 * side, 0.1, 0], [0.028, 0.036, 0.028], { roll: -42 * side });
    drawFace(brush, isStunned);
    if (status !== 'active') return;
    for (const turn of [0, 120, 240]) {
      glows.add(
        'sparkle',
        COLORS.sun,
        add(center, turnByYaw([0.06, 0.8 * piece.size[1], 0], turn + 240 * time)),
        0.05,
      );
    }
  },
};
