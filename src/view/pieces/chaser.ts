import { flatDistance, raise, type Vec3 } from '../../math/vector';
import { pop, smooth, wave } from '../draw/ease';
import { COLORS, mixColors } from '../palette';
import { drawDizzyStars, drawEyes, standFoe } from './foe';
import { SIDES } from './layout';
import { roundShadow, type Look, type Sitting } from './look';
import { PACE, sketched } from './sketch';

const DRAWN_HEIGHT_M = 0.12;
const BODY = { middle: [0, 0.062, 0] as Vec3, size: [0.125, 0.1, 0.125] as Vec3 };
/** It leaps up when it notices the hero, and the mark over it stays a little longer. */
const START = { leapS: 0.3, leapM: 0.06, markS: 0.9 };
const HOME_M = 0.04;
const SNORES = 3;

const drawSnores = sketched(PACE.bustling, ({ brush, time }) => {
  for (let snore = 0; snore < SNORES; snore++) {
    const rise = (0.3 * time + (snore + 0.5) / SNORES) % 1;
    brush
      .place([-0.03 - 0.05 * rise, 0.07 + 0.15 * rise, 0])
      .turn({ roll: 12 * wave(rise) })
      .scale((0.01 + 0.012 * rise) * Math.min(1, 3 * wave(rise / 2)))
      .rod(COLORS.sky, [1, 1, 0], [-1, 1, 0], 0.55, 0.8)
      .rod(COLORS.sky, [-1, 1, 0], [1, -1, 0], 0.55, 0.8)
      .rod(COLORS.sky, [1, -1, 0], [-1, -1, 0], 0.55, 0.8);
  }
});

function drawAlarm({ brush, center, countAge, toPlayer }: Sitting): void {
  brush
    .place(raise(center, 0.16), toPlayer)
    .scale(pop(countAge / 0.2) * smooth((START.markS - countAge) / 0.15))
    .add('cone', COLORS.berry, [0, 0.05, 0], [0.036, 0.07, 0.024], { roll: 180, glow: 0.7 })
    .ball(COLORS.berry, [0, 0, 0], 0.024, { glow: 0.7 });
}

function drawDust({ brush, time }: Sitting): void {
  for (const side of SIDES) {
    const blown = (4 * time + side / 4 + 0.25) % 1;
    brush.ball(
      COLORS.cream,
      [0.035 * side, 0.012 + 0.03 * blown, 0.06 + 0.11 * blown],
      0.036 * wave(blown / 2),
      { glow: 0.6 },
    );
  }
}

const isAtHome = ({ piece, center, status, count }: Sitting): boolean =>
  status === 'idle' && count === 0 && flatDistance(center, piece.center) < HOME_M;

function drawFox(sitting: Sitting, isAsleep: boolean): void {
  const { brush, style, status, count, time } = sitting;
  const isStunned = status !== 'idle';
  const isChasing = !isStunned && count > 0;
  const stride = isStunned || isAsleep ? 0 : wave((isChasing ? 6 : 2.4) * time);
  const fur = isStunned ? COLORS.haze : sitting.color;
  const socks = mixColors(fur, COLORS.ink, 0.75);
  for (const side of SIDES) {
    for (const end of SIDES) {
      const step = side * end * stride;
      brush.add(
        'ball',
        socks,
        [0.036 * side, 0.011 + 0.01 * Math.max(0, step), 0.036 * end - 0.02 * step],
        [0.03, 0.024, 0.042],
      );
    }
  }
  if (isAsleep) brush.move([0, -0.01, 0]).scale(1.04, 0.84 + 0.04 * wave(0.3 * time));
  const jaw = isChasing ? 0.012 * (1 + wave(4 * time)) : 0;
  const tail: Vec3 = isAsleep ? [0.068, 0.032, 0.02] : [0.02 * stride, 0.085, 0.085];
  const tip: Vec3 = isAsleep ? [0.07, 0.03, -0.03] : [0.03 * stride, 0.115, 0.118];
  brush
    .move([0, 0.006 * Math.abs(stride), 0])
    .turn({ pitch: isChasing ? -8 : 0, roll: isStunned ? 10 * wave(time) : 4 * stride })
    .add('ball', fur, BODY.middle, BODY.size)
    .add('ball', fur, tail, [0.052, 0.052, 0.095], { pitch: isAsleep ? 0 : -40 })
    .ball(COLORS.cream, tip, 0.04, { glow: 0.3 })
    .add('ball', COLORS.cream, [0, 0.052, -0.058], [0.062, 0.032, 0.056], { glow: 0.3 })
    .add('ball', COLORS.ink, [0, 0.04 - jaw / 2, -0.056], [0.046, 0.012 + jaw, 0.04])
    .add('ball', COLORS.cream, [0, 0.033 - jaw, -0.052], [0.05, 0.016, 0.046], { glow: 0.3 })
    .ball(COLORS.ink, [0, 0.06, -0.086], 0.018);
  for (const side of SIDES) {
    const ear = { roll: (isAsleep ? -55 : -20) * side, pitch: isChasing ? 18 : 0 };
    const [x, y] = isAsleep ? [0.055, 0.1] : [0.042, 0.118];
    brush
      .add('cone', socks, [x * side, y, -0.012], [0.046, 0.054, 0.028], ear)
      .add('cone', COLORS.cream, [0.06 * side, 0.05, -0.028], [0.032, 0.036, 0.032], {
        roll: -105 * side,
        glow: 0.3,
      })
      .add('cone', COLORS.cream, [0.015 * side, 0.037, -0.075], [0.01, 0.016, 0.008], {
        roll: 180,
        glow: 0.7,
      });
  }
  drawEyes(brush, [0.026, 0.082, -0.048], 0.029, isStunned ? 'dazed' : isAsleep ? 'asleep' : 'angry');
  style.dressFoe?.(sitting, BODY.middle, BODY.size);
}

const drawAsleep = sketched(PACE.waving, (sitting) => drawFox(sitting, true));
/** A chase is too quick for key frames. */
const drawAwake = sketched(
  ({ count }) => (count > 0 ? PACE.everyFrame : PACE.bustling),
  (sitting) => drawFox(sitting, false),
);

/** A fox. It snores with its tail curled round it, leaps up at the sight of the hero, and runs with its jaws snapping. */
export const chaser: Look = {
  face: {
    title: 'Chaser',
    help: 'Sleeps until the hero comes near, and then runs after it.',
    color: 'tangerine',
    icon: (color) => [['M7 19V5l4.5 4h5L21 5v14z', color], ['M2 11h2M2 15h2M11.5 13v1M17 13v1']],
    placing: { needs: 'level' },
  },
  shadow: roundShadow(1),
  draw(sitting) {
    const { brush, heading, status, count, countAge, isMoving } = sitting;
    if (!standFoe(sitting, heading, DRAWN_HEIGHT_M)) return;
    const isChasing = status === 'idle' && count > 0;
    const isAsleep = isAtHome(sitting);
    if (isChasing && isMoving) drawDust(sitting);
    if (isChasing && countAge < START.leapS)
      brush.move([0, START.leapM * wave(countAge / START.leapS / 2), 0]);
    (isAsleep ? drawAsleep : drawAwake)(sitting);
    if (isAsleep) {
      brush.place(sitting.center, sitting.toPlayer);
      drawSnores(sitting);
    }
    if (isChasing && countAge < START.markS) drawAlarm(sitting);
    if (status === 'active') drawDizzyStars(sitting);
  },
};
