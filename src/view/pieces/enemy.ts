import { wave } from '../draw/ease';
import { COLORS, mixColors } from '../palette';
import { drawDizzyStars, drawEyes, standFoe } from './foe';
import { SIDES } from './layout';
import { roundShadow, type Look } from './look';
import { PACE, sketched } from './sketch';

/** The parts below are drawn for an enemy of this height, and scaled. */
const DRAWN_HEIGHT_M = 0.11;

const drawGrump = sketched(PACE.bustling, (sitting) => {
  const { brush, color, style, status, time } = sitting;
  const isStunned = status !== 'idle';
  const stride = isStunned ? 0 : wave(2.6 * time);
  brush.scale(1, 1 + 0.04 * Math.abs(stride));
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
    .add(
      'ball',
      isStunned ? COLORS.haze : mixColors(color, COLORS.ink, 0.22),
      [0, 0.06, 0],
      [0.13, 0.1, 0.122],
    )
    .add('box', COLORS.ink, [0, 0.039, -0.057], [0.044, 0.008, 0.012]);
  for (const side of SIDES) {
    brush
      .add('cone', COLORS.berry, [0.056 * side, 0.1, 0], [0.028, 0.036, 0.028], { roll: -42 * side })
      .add('cone', COLORS.cream, [0.014 * side, 0.046, -0.062], [0.011, 0.015, 0.008], { glow: 0.6 });
  }
  drawEyes(brush, [0.023, 0.07, -0.052], 0.034, isStunned ? 'dazed' : 'angry');
  style.dressFoe?.(sitting, [0, 0.06, 0], [0.13, 0.1, 0.122]);
});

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
  draw(sitting) {
    const { heading, status } = sitting;
    if (!standFoe(sitting, heading, DRAWN_HEIGHT_M)) return;
    drawGrump(sitting);
    if (status === 'active') drawDizzyStars(sitting);
  },
};
