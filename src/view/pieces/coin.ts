import { smooth, wave } from '../draw/ease';
import { modelled } from '../draw/model';
import { xyz } from '../draw/scratch';
import { discStroke } from '../icon';
import { COLORS, mixColors } from '../palette';
import { roundShadow, type Look } from './look';

const TAKEN_S = 0.35;
const FACE = mixColors(COLORS.sun, COLORS.tangerine, 0.65);
const STAR = mixColors(COLORS.sun, COLORS.cream, 0.5);

/** One unit across, and on its edge. */
const drawCoin = modelled((brush) =>
  brush
    .turn({ pitch: 90 })
    .add('ring', COLORS.sun, [0, 0, 0], [1, 0.2, 1], { glow: 0.35 })
    .add('ball', FACE, [0, 0, 0], [0.9, 0.12, 0.9], { glow: 0.5 })
    .add('star', STAR, [0, 0, 0], [0.6, 0.3, 0.6], { glow: 0.4 }),
);

/** It spins on its edge, and leaps away when taken. */
export const coin: Look = {
  face: {
    title: 'Coin',
    help: 'Put it over a platform, or in the arc of a jump.',
    color: 'sun',
    icon: (color) => [discStroke(12, 12, 8, color), ['M12 8.5v7']],
    placing: { key: '8', needs: 'float', hoverM: 0.08 },
  },
  shadow: roundShadow(0.6),
  draw({ brush, piece, yaw, index, status, age, time, toPlayer }) {
    const taken = status === 'gone' ? age / TAKEN_S : 0;
    if (taken >= 1) return;
    const across = 0.8 * piece.size[1];
    const spin = time === 0 ? toPlayer - yaw : 150 * time - 25 * index;
    brush
      .move(xyz(0, 0.006 * wave(0.6 * time - 0.12 * index) + 0.16 * Math.sqrt(taken), 0))
      .spin(spin + 600 * taken)
      .scale(across * (1 - smooth(2 * taken - 1)));
    drawCoin(brush);
  },
};
