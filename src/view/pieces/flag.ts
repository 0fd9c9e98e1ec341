import type { Vec3 } from '../../math/vector';
import type { Brush } from '../draw/brush';
import { pop, wave } from '../draw/ease';
import { above, xyz } from '../draw/scratch';
import { COLORS, type Rgb } from '../palette';
import { shareUnderLid } from './gate';
import { roundShadow, type Look, type Sitting } from './look';
import { drawPadlock } from './padlock';
import { PACE, sketched } from './sketch';

const HOIST_S = 0.6;
/** The pole is this many times as tall as the box, so that the cloth flies over the hero's ears. */
const POLE = 1.35;
/** The knob on the pole, and some air over it. */
const OVER_POLE_M = 0.05;
const CLOTH = { columns: 5, rows: 3, squareM: 0.034 };
const BEAM_M = 0.8;

const colorOf = ({ status, color }: Sitting): Rgb => (status === 'active' ? COLORS.mint : color);

/** How far up the pole the cloth is, from 0 to 1. */
const hoistOf = ({ status, age }: Sitting): number =>
  status === 'locked' ? 0.25 : status === 'active' ? 1 : pop(age / HOIST_S);

const drawBase = sketched(PACE.still, (sitting) => {
  const width = sitting.piece.size[0];
  sitting.brush
    .disc(COLORS.cream, [0, 0, 0], 1.1 * width, 0.018)
    .add('ring', colorOf(sitting), [0, 0.007, 0], [1.25 * width, 0.024, 1.25 * width], { glow: 0.3 });
});

const drawPole = sketched(PACE.swaying, (sitting) => {
  const { brush, piece, status, age, time } = sitting;
  const [top, star] = [POLE * piece.size[1], 0.075 * pop(age / HOIST_S)];
  brush.ball(colorOf(sitting), [0, 0.01, 0], 0.044).rod(COLORS.cream, [0, 0, 0], [0, top, 0], 0.015);
  if (status === 'active')
    brush.add('star', COLORS.sun, [0, top + 0.025, 0], [star, 0.03, star], {
      pitch: 90,
      yaw: 90 * time,
      glow: 0.4,
    });
  else brush.ball(COLORS.sun, [0, top, 0], 0.034, { glow: 0.3 });
});

const SQUARE = {
  places: Array.from({ length: CLOTH.rows }, (_, row): Vec3 => [0, -row * CLOTH.squareM, 0]),
  size: [1.1 * CLOTH.squareM, 1.04 * CLOTH.squareM, 0.007] as Vec3,
  finish: { bevel: 0.002, glow: 0.45 },
};

const drawColumnOf = (brush: Brush, color: Rgb, column: number): void => {
  for (let row = 0; row < CLOTH.rows; row++)
    brush.add(
      'box',
      (column + row) % 2 ? COLORS.cream : color,
      SQUARE.places[row],
      SQUARE.size,
      SQUARE.finish,
    );
};

/** A chequered cloth from the brush's origin. Low on the pole it has no wind, and droops. */
const drawCloth = sketched(PACE.waving, (sitting) => {
  const { brush, time } = sitting;
  const [color, wind] = [colorOf(sitting), hoistOf(sitting)];
  const { columns, squareM } = CLOTH;
  for (let column = 0; column < columns; column++) {
    brush
      .spin((6 + 16 * wind) * wave(1.3 * time - 0.2 * column))
      .move(xyz(-squareM / 2, -0.012 * (1 - wind), 0));
    drawColumnOf(brush, color, column);
    brush.move(xyz(-squareM / 2, 0, 0));
  }
});

/** Chequered, under a beam. Locked, it hangs at half mast behind a padlock. Reached, it turns green and wears a star. */
export const flag: Look = {
  face: {
    title: 'Flag',
    help: 'Ends an act, and is the next one’s checkpoint.',
    color: 'coral',
    icon: (color) => [['M7 4h13l-3.5 4.5L20 13H7z', color], ['M7 3v18M4 21h7']],
  },
  shadow: roundShadow(1),
  draw(sitting) {
    const { brush, glows, piece, center, status, age, grown, time, toPlayer } = sitting;
    const width = piece.size[0];
    const isLocked = status === 'locked';
    const isReached = status === 'active';
    const hoist = hoistOf(sitting);
    const color = colorOf(sitting);
    const footM = -piece.size[1] / 2;
    const top = POLE * piece.size[1];
    const fit = shareUnderLid(sitting, above(center, footM), top + OVER_POLE_M);
    brush.place(above(center, footM), toPlayer);
    drawBase(sitting);
    // The pole stands at the far edge, because the hero comes back in the middle.
    brush.scale(fit).move(xyz(0.42 * width, 0, 0.42 * width));
    drawPole(sitting);
    if (isLocked) drawPadlock(brush, xyz(0, 0.3 * top, -0.02 / fit), 0.24);
    brush.move(xyz(0, top * (0.66 + 0.24 * hoist), 0));
    if (isReached) brush.spin(360 * pop(age / HOIST_S));
    drawCloth(sitting);
    if (isReached) return;
    const pulse = (0.8 * time) % 1;
    const shine = 0.55 * Math.max(0.5, hoist) * grown;
    glows.add('beam', color, above(center, footM + BEAM_M / 2), 1.3 * width, shine, BEAM_M);
    if (!isLocked)
      glows.add('ripple', color, above(center, footM + 0.014), width * (1.2 + pulse), (1 - pulse) * grown);
  },
};
