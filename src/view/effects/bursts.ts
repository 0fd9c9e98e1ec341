import type { GameEvent } from '../../game/state';
import type { Theme } from '../../game/theme';
import { COLORS, type Rgb } from '../palette';
import type { Caress } from '../hero/fondness';
import type { ClipName } from '../hero/puppet';
import type { Burst } from './particles';

const { cream, sun, coral, mint, sky, grape, berry, biscuit, cocoa, haze, leaf, rose, aqua } = COLORS;

const dust = (count: number, outwards: number, color: Rgb = cream): Burst => ({
  form: 'puff',
  colors: [color],
  count,
  sizeM: 0.036,
  lifeS: 0.4,
  outwards,
  upwards: 0.08,
});
const sparkles = (count: number, colors: Rgb[], speed = 0.5): Burst => ({
  form: 'sparkle',
  colors,
  count,
  sizeM: 0.06,
  lifeS: 0.6,
  outwards: speed,
  upwards: 0.8 * speed,
});
const ripple = (color: Rgb, sizeM: number): Burst => ({
  form: 'ripple',
  colors: [color],
  count: 1,
  sizeM,
  lifeS: 0.45,
});
const confetti = (count: number, speed: number, colors = [coral, sun, mint, sky, grape, berry]): Burst => ({
  form: 'confetti',
  colors,
  count,
  sizeM: 0.028,
  lifeS: 2.2 * speed,
  outwards: 0.8 * speed,
  upwards: 1.6 * speed,
});

const FOOTSTEP: Burst = { ...dust(1, 0.06), sizeM: 0.028, upwards: 0.12 };
const petals = (count: number, colors: Rgb[]): Burst => ({
  ...confetti(count, 0.35, colors),
  form: 'leaf',
  sizeM: 0.03,
});

/** What the hero leaves behind it while it does something: how often, and how far above its feet. */
export const TRAILS: Partial<Record<ClipName, { burst: Burst; everyS: number; aboveM: number }>> = {
  run: { burst: FOOTSTEP, everyS: 0.17, aboveM: 0 },
  skate: { burst: { ...sparkles(1, [cream, aqua], 0.12), sizeM: 0.04 }, everyS: 0.06, aboveM: 0 },
  scramble: { burst: { ...petals(1, [leaf, mint]), upwards: 0.05, lifeS: 1.1 }, everyS: 0.22, aboveM: 0.12 },
  ride: {
    burst: { ...sparkles(2, [sun, cream], 0.25), sizeM: 0.04, lifeS: 0.4 },
    everyS: 0.04,
    aboveM: 0.28,
  },
  teeter: { burst: { ...confetti(2, 0.3, [sky]), form: 'drop', sizeM: 0.014 }, everyS: 0.38, aboveM: 0.2 },
  boogie: { burst: sparkles(3, [sun, rose, aqua], 0.7), everyS: 0.225, aboveM: 0.15 },
  triumph: { burst: sparkles(5, [sun, cream], 0.9), everyS: 0.2, aboveM: 0.3 },
};

/** What a landing also throws up in each theme. */
export const LANDINGS: Record<Theme, Burst> = {
  meadow: petals(4, [leaf, rose]),
  frost: { ...confetti(6, 0.4, [cream]), form: 'drop', sizeM: 0.016 },
  flood: { ...confetti(6, 0.45, [sky, aqua]), form: 'drop', sizeM: 0.015 },
  night: { ...sparkles(4, [sun, aqua], 0.4), sizeM: 0.04, lifeS: 1 },
};

export const SPLASH: Burst[] = [
  { ...confetti(22, 0.8, [sky, aqua, cream]), form: 'drop', sizeM: 0.024, lifeS: 0.8 },
  ripple(cream, 0.7),
];
export const ARRIVAL = [ripple(sun, 0.5), sparkles(12, [sun, cream, sky])];

export const CARESSES: Record<Caress, Burst[]> = {
  pat: [
    { form: 'heart', colors: [berry, rose], count: 2, sizeM: 0.06, lifeS: 1.1, outwards: 0.45, upwards: 0.2 },
  ],
  'high-five': [sparkles(14, [sun, cream], 1.1), ripple(sun, 0.5)],
};

/** What each event throws up, where it happened. */
export const BURSTS: Partial<Record<GameEvent['type'], Burst[]>> = {
  jump: [dust(5, 0.4)],
  land: [dust(8, 0.65)],
  climbed: [dust(3, 0.3)],
  coin: [sparkles(7, [sun, cream])],
  gem: [sparkles(16, [aqua, cream], 1), ripple(aqua, 0.7)],
  key: [sparkles(12, [sun, coral], 0.8), ripple(coral, 0.5)],
  act: [confetti(36, 0.8), { ...ripple(sun, 1.1), lifeS: 0.7 }, ripple(cream, 0.6)],
  hold: [{ ...sparkles(4, [cream, sun], 0.35), sizeM: 0.04 }],
  release: [dust(3, 0.25)],
  hit: [dust(10, 1, haze), sparkles(10, [sun, berry], 1), ripple(berry, 0.8)],
  notice: [dust(6, 0.5), ripple(berry, 0.5)],
  shut: [dust(8, 0.9), ripple(berry, 0.6)],
  checkpoint: [confetti(20, 0.6), ripple(coral, 0.5)],
  launch: [ripple(coral, 0.5), dust(6, 0.7)],
  stomp: [dust(8, 0.8, haze), sparkles(6, [sun, grape])],
  stun: [sparkles(6, [sun, sky])],
  shake: [{ ...confetti(6, 0.35, [biscuit, cocoa]), upwards: 0.1, sizeM: 0.016 }],
  collapse: [dust(8, 0.8, biscuit)],
  rebuild: [sparkles(4, [biscuit, cream])],
  switch: [ripple(cream, 0.6), sparkles(6, [cream, sky])],
  gate: [sparkles(12, [cream, sky], 0.9)],
  grip: [{ ...sparkles(5, [sun, cream], 0.35), sizeM: 0.04 }],
  latch: [sparkles(10, [sun, cream], 0.8), ripple(sun, 0.6)],
  flick: [sparkles(6, [sun, cream], 0.9), ripple(cream, 0.4)],
  locked: [ripple(haze, 0.4)],
  unlock: [sparkles(16, [sun, cream], 1), ripple(sun, 0.9)],
  goal: [confetti(90, 1.1), sparkles(16, [sun, cream], 1.2), ripple(sun, 1.2)],
  bounce: [{ ...sparkles(2, [sky], 0.2), sizeM: 0.03 }],
  pop: [{ ...sparkles(6, [sky, cream], 0.35), sizeM: 0.035, lifeS: 0.3 }],
  respawn: [{ ...dust(10, 0.6), sizeM: 0.07, upwards: 0.5 }, sparkles(5, [coral])],
};
