import { BRUTE } from '../../game/pieces/brute';
import { raise, type Vec3 } from '../../math/vector';
import type { Brush } from '../draw/brush';
import { smooth, wave, wobble } from '../draw/ease';
import { modelled } from '../draw/model';
import { COLORS, mixColors } from '../palette';
import { drawDizzyStars, drawEyes } from './foe';
import { cellsAlong, SIDES } from './layout';
import { roundShadow, type Look, type Sitting } from './look';
import { PACE, sketched } from './sketch';

const DRAWN_HEIGHT_M = 0.18;
const BODY = { middle: [0, 0.1, 0] as Vec3, size: [0.21, 0.165, 0.19] as Vec3 };
const HEART = { acrossM: 0.05, overM: 0.13, lostS: 0.6, most: 9 };
/** Beaten, it swells and spins until it bursts, and its crown is left to fall. */
const END = { burstS: 0.7, crownS: 2.2 };
const CALM = mixColors(COLORS.grape, COLORS.ink, 0.3);

/** With blunt points, since the hero must want to land on it. */
const drawCrown = modelled((brush) => {
  brush
    .add('ring', COLORS.sun, [0, 0, 0], [0.11, 0.024, 0.11], { glow: 0.35 })
    .add('ball', COLORS.coral, [0, 0.006, 0], [0.085, 0.045, 0.085])
    .add('jewel', COLORS.aqua, [0, 0.004, -0.055], [0.028, 0.02, 0.028], { pitch: -90 });
  for (let point = 0; point < 6; point++) {
    const [x, z] = [wave(point / 6), wave(point / 6 + 0.25)];
    brush
      .add('cone', COLORS.sun, [0.046 * x, 0.02, 0.046 * z], [0.032, 0.036, 0.032], { glow: 0.35 })
      .ball(COLORS.cream, [0.046 * x, 0.039, 0.046 * z], 0.015, { glow: 0.5 });
  }
});

const hitsOf = ({ piece }: Sitting): number => piece.hits ?? BRUTE.hits;

/** One for each hit that it can take. A lost one swells, and leaves a dark one in its place. */
const drawHearts = sketched(
  ({ countAge }) => (countAge < HEART.lostS ? PACE.everyFrame : PACE.waving),
  (sitting) => {
    const { brush, count, countAge, time } = sitting;
    const hits = hitsOf(sitting);
    const shown = Math.min(hits, HEART.most);
    const left = Math.ceil((shown * (hits - count)) / hits);
    cellsAlong(1.2 * HEART.acrossM * shown, 1.2 * HEART.acrossM, shown).forEach((x, heart) => {
      const losing = heart === left && countAge < HEART.lostS ? wave(countAge / HEART.lostS / 2) : 0;
      const paint = heart < left ? COLORS.berry : mixColors(COLORS.ink, COLORS.cream, losing);
      const size = heart < left ? 1 + 0.08 * wave((1 + count) * time) : 0.7 + losing;
      brush
        .place([-x, 0, 0])
        .turn({ pitch: 20 })
        .scale(HEART.acrossM * size);
      for (const side of SIDES)
        brush
          .add('box', paint, [0.1 * side, 0, 0], [0.56, 0.9, 0.3], {
            roll: -45 * side,
            bevel: 0.15,
            glow: 0.55,
          })
          .add('ball', paint, [0.23 * side, 0.13, 0], [0.6, 0.6, 0.34], { glow: 0.55 });
    });
  },
);

const strideOf = ({ status, count, time }: Sitting): number =>
  status === 'idle' ? wave((1.5 + 0.5 * count) * time) : 0;
const rollOf = (sitting: Sitting): number =>
  sitting.status === 'idle' ? 7 * strideOf(sitting) : 12 * wave(1.5 * sitting.time);

const drawBody = sketched(PACE.bustling, (sitting) => {
  const { brush, color, style, status, count, time } = sitting;
  const [rage, isReeling] = [Math.min(1, count / Math.max(1, hitsOf(sitting) - 1)), status !== 'idle'];
  const stride = strideOf(sitting);
  const hide = isReeling ? COLORS.haze : mixColors(CALM, color, 0.25 + 0.75 * rage);
  const dark = mixColors(hide, COLORS.ink, 0.45);
  for (const side of SIDES) {
    const step = side * stride;
    brush.add(
      'ball',
      dark,
      [0.055 * side, 0.018 + 0.02 * Math.max(0, step), -0.02 - 0.02 * step],
      [0.075, 0.04, 0.1],
    );
  }
  brush
    .turn({ roll: rollOf(sitting) })
    .add('ball', hide, BODY.middle, BODY.size)
    .add('leaf', COLORS.coral, [0, 0.085, 0.098], [0.2, 0.035, 0.16], { pitch: 100 + 5 * stride })
    .add('ball', COLORS.ink, [0, 0.078, -0.074], [0.115, isReeling ? 0.06 : 0.035, 0.045])
    .add(
      'ball',
      mixColors(hide, COLORS.cream, 0.3),
      [0, isReeling ? 0.044 : 0.056, -0.062],
      [0.15, 0.055, 0.085],
    )
    .add('ball', dark, [0, 0.104, -0.094], [0.04, 0.026, 0.026]);
  for (const side of SIDES) {
    const punch = isReeling ? -1 : side * stride;
    const fist: Vec3 = [0.125 * side, 0.08 + 0.025 * punch + 0.03 * rage, -0.035 - 0.02 * punch];
    brush
      .rod(hide, [0.085 * side, 0.1, 0], fist, 0.036)
      .ball(dark, fist, 0.066)
      .add('cone', COLORS.cream, [0.045 * side, 0.09, -0.094], [0.022, 0.044, 0.02], {
        roll: -14 * side,
        glow: 0.6,
      })
      .add('ball', COLORS.cream, [0.098 * side, 0.152, 0], [0.06, 0.034, 0.034], {
        roll: 28 * side,
        glow: 0.3,
      })
      .add('cone', COLORS.cream, [0.121 * side, 0.182, 0], [0.028, 0.05, 0.028], {
        roll: -8 * side,
        glow: 0.3,
      });
    for (let puff = 0; puff < count && puff < 3 && !isReeling; puff++) {
      const blown = (1.6 * time + (puff + 0.5) / 3) % 1;
      brush.ball(
        COLORS.cream,
        [(0.11 + 0.08 * blown) * side, 0.13 + 0.11 * blown * blown, 0.04],
        0.04 * wave(blown / 2),
        { glow: 0.7 },
      );
    }
  }
  drawEyes(brush, [0.038, 0.13, -0.075], 0.046, isReeling ? 'dazed' : 'angry');
  style.dressFoe?.(sitting, BODY.middle, BODY.size);
});

/** The grumps' king. Hearts over it count the hits that are left, and each hit makes it redder and sets it steaming. */
export const brute: Look = {
  face: {
    title: 'Brute',
    help: 'Takes several hits, and gets angrier with each.',
    color: 'berry',
    icon: (color) => [
      ['M2 21v-4c0-10 20-10 20 0v4z', color],
      ['M7 9V3l2.5 2.5L12 2l2.5 3.5L17 3v6z', 'sun'],
      ['M7 14.5l3 1.5M17 14.5 14 16'],
    ],
    placing: { needs: 'level' },
  },
  shadow: roundShadow(1.15),
  sounds: { stomp: 'vanquish' },
  draw(sitting) {
    const { brush, glows, piece, center, heading, status, age, count, toPlayer } = sitting;
    const [isBeaten, isReeling] = [status === 'gone', status !== 'idle'];
    const stand = (): Brush =>
      brush.place(raise(center, -piece.size[1] / 2), heading).scale(piece.size[1] / DRAWN_HEIGHT_M);
    const ending = isBeaten ? age / END.burstS : 0;
    if (ending < 1) {
      const squash = isReeling ? 0.45 * wobble(0.8 * age) : 0;
      stand()
        .turn({ yaw: 900 * ending * ending })
        .scale((1 + 0.6 * ending) * (1 - smooth(8 * ending - 7)))
        .scale(1 + squash / 2, 1 - squash);
      drawBody(sitting);
    }
    if (!isBeaten) {
      brush.turn({ roll: rollOf(sitting) });
      drawCrown(brush.move([0, 0.178, 0]).turn({ roll: isReeling ? 24 : 7 * Math.min(count, 3) }));
      brush.place(raise(center, piece.size[1] / 2 + HEART.overM), toPlayer);
      drawHearts(sitting);
      if (isReeling) drawDizzyStars(sitting);
    } else if (age < END.crownS) {
      const flown = Math.min(1, age / (2 * END.burstS));
      const y = 0.012 + 0.17 * (1 - flown) + 1.4 * flown * (1 - flown);
      drawCrown(
        stand()
          .move([0, y, 0])
          .turn({ pitch: 720 * flown })
          .scale(smooth((END.crownS - age) / 0.3)),
      );
      const burst = ending - 1;
      for (let star = 0; star < 12 && burst > 0 && burst < 1; star++) {
        const [reach, size] = [0.4 * Math.sqrt(burst), 0.07 * (1 - burst)];
        brush
          .place(center, 30 * star)
          .add(
            'star',
            star % 2 ? COLORS.sun : sitting.color,
            [0, reach * (0.3 + 0.25 * (star % 3)), reach],
            [size, size / 2, size],
            { pitch: 400 * burst, glow: 0.6 },
          );
      }
      if (burst > 0) glows.add('halo', COLORS.sun, center, 0.9, 1 - burst);
    }
  },
};
