import { turnByYaw } from '../../math/pose';
import type { Brush } from '../draw/brush';
import { pop, smooth, wave } from '../draw/ease';
import { modelled } from '../draw/model';
import { above, xyz } from '../draw/scratch';
import { COLORS } from '../palette';
import { SIDES } from './layout';
import { roundShadow, type Look, type Sitting } from './look';
import { drawPadlock } from './padlock';
import { PACE, sketched } from './sketch';

const BEAM_M = 1.1;
const SPARKLES = 6;
const RISE_S = 0.7;

/** One unit across. The brush's -Z faces the player. */
function drawStar(brush: Brush, isAsleep: boolean): void {
  brush.add('star', isAsleep ? COLORS.haze : COLORS.sun, [0, 0, 0], [1, 0.42, 1], { pitch: 90, glow: 0.4 });
  for (const side of SIDES) {
    brush.add('ball', COLORS.ink, [0.125 * side, 0.035, -0.168], [0.095, isAsleep ? 0.025 : 0.1, 0.05]);
    if (isAsleep) continue;
    brush
      .ball(COLORS.cream, [0.125 * side - 0.015, 0.055, -0.19], 0.032, { glow: 1 })
      .add('ball', COLORS.coral, [0.19 * side, -0.055, -0.142], [0.09, 0.055, 0.04], { glow: 0.7 });
  }
  if (isAsleep) drawPadlock(brush.move([0, -0.34, -0.24]));
  else
    brush.add('wedge', COLORS.ink, [0, -0.045, -0.195], [0.13, 0.03, 0.075], { pitch: -90, corner: 0.028 });
}

const drawSleepingStar = modelled((brush) => drawStar(brush, true));
const drawSmilingStar = modelled((brush) => drawStar(brush, false));

/** From 0 to 1, as it wakes and as it is won. */
const awakeOf = ({ status, age }: Sitting): number =>
  status === 'locked' ? 0 : status === 'idle' ? pop(age / RISE_S) : 1;
const wonOf = ({ status, age }: Sitting): number => (status === 'active' ? smooth(age / RISE_S) : 0);

/** The winner dances where the beam was. */
const beamOf = (sitting: Sitting): number => Math.max(0.45, awakeOf(sitting)) * (1 - wonOf(sitting));

/** The ring on the ground, and the sparkles that rise from it. */
const drawBase = sketched(PACE.waving, (sitting) => {
  const { brush, glows, piece, status, time } = sitting;
  const [width, height] = piece.size;
  for (let sparkle = 0; sparkle < SPARKLES; sparkle++) {
    const rise = (0.3 * time + (sparkle + 0.5) / SPARKLES) % 1;
    const at = turnByYaw(xyz(0.75 * width, (2 * rise - 0.5) * height, 0), 137 * sparkle + 50 * time);
    // One that starts again from the ground has no size until it is there.
    glows.add('sparkle', COLORS.sun, at, 0.082 * Math.max(0, wave(rise / 2) - 0.08) * beamOf(sitting));
  }
  const color = status === 'locked' ? COLORS.haze : COLORS.sun;
  brush
    .move([0, -height / 2, 0])
    .disc(COLORS.cream, [0, 0.002, 0], 1.1 * width, 0.02)
    .add('ring', color, [0, 0.009, 0], [1.25 * width, 0.026, 1.25 * width], { glow: 0.3 });
});

/** A smiling star under a beam that shows across the room. It sleeps behind a padlock until it opens. */
export const goal: Look = {
  face: {
    title: 'Goal',
    help: 'Reaching it finishes the level.',
    color: 'sun',
    icon: (color) => [['M12 2.5l3 6 6.5 1-4.7 4.6 1.1 6.6-5.9-3.2-5.9 3.2 1.1-6.6L2.5 9.5l6.5-1z', color]],
  },
  shadow: roundShadow(1.1),
  draw(sitting) {
    const { brush, glows, piece, center, status, grown, time, toPlayer } = sitting;
    const width = piece.size[0];
    const height = piece.size[1];
    const awake = awakeOf(sitting);
    const won = wonOf(sitting);
    drawBase(sitting);
    const beam = above(center, (BEAM_M - height) / 2);
    glows.add('beam', COLORS.sun, beam, 1.3 * width, 0.8 * beamOf(sitting) * grown, BEAM_M);
    const star = above(center, 0.1 * height + 0.012 * awake * wave(0.5 * time) + 0.38 * won);
    glows.add('halo', COLORS.sun, star, 3.2 * width, 0.9 * awake * grown);
    brush
      .place(star, toPlayer + 24 * awake * wave(0.35 * time) + 720 * won)
      .tip(14)
      .lean(7 * awake * wave(0.5 * time + 0.25))
      .scale(width * (1.05 + 0.3 * awake));
    (status === 'locked' ? drawSleepingStar : drawSmilingStar)(brush);
  },
};
