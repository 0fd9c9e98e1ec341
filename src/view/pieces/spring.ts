import { wave, wobble } from '../draw/ease';
import { above } from '../draw/scratch';
import { barStroke } from '../icon';
import { COLORS } from '../palette';
import { roundShadow, type Look } from './look';
import { PACE, sketched } from './sketch';

const COILS = 3;
const THROW_M = 0.09;

const drawPad = sketched(PACE.waving, ({ brush, color, piece, status, age, time }) => {
  const [width, height, depth] = piece.size;
  const side = Math.min(width, depth);
  const top =
    height / 2 + (status === 'active' ? THROW_M * Math.abs(wobble(age)) : 0.003 * (1 + wave(2 * time)));
  brush
    .add('slab', COLORS.ink, [0, -0.36 * height, 0], [width, 0.28 * height, depth], { corner: 0.3 * side })
    .add('slab', color, [0, top - 0.005, 0], [width, 0.016, depth], { corner: side })
    .disc(COLORS.cream, [0, top, 0], 0.68 * side, 0.01)
    .add('star', color, [0, top + 0.004, 0], [0.56 * side, 0.008, 0.56 * side]);
  for (let coil = 0; coil < COILS; coil++) {
    const y = -0.3 * height + ((top + 0.3 * height - 0.008) * (coil + 0.5)) / COILS;
    brush.add('ring', COLORS.sun, [0, y, 0], [0.78 * side, 0.009, 0.78 * side], {
      roll: coil % 2 ? 4 : -4,
    });
  }
});

/** A starred pad on a coil, with ripples that rise the way it throws. */
export const spring: Look = {
  face: {
    title: 'Spring',
    help: 'Throws the hero high.',
    color: 'coral',
    icon: (color) => [barStroke(3, color), ['M16 10l-8 2.5 8 2.5-8 2.5 8 2.5M6 21h12']],
    placing: { key: '7', needs: 'level' },
  },
  shadow: roundShadow(1),
  draw(sitting) {
    const { color, glows, piece, center, time } = sitting;
    const height = piece.size[1];
    const side = Math.min(piece.size[0], piece.size[2]);
    drawPad(sitting);
    for (let ripple = 0; ripple < COILS; ripple++) {
      const rise = (0.7 * time + ripple / COILS) % 1;
      glows.add(
        'ripple',
        color,
        above(center, height + 0.16 * rise),
        side * (0.9 - 0.5 * rise),
        0.8 - 0.8 * rise,
      );
    }
  },
};
