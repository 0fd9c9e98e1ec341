import type { GameEvent } from '../../game/state';
import { COLORS, type Rgb } from '../palette';
import type { Burst } from './particles';

const { cream, sun, coral, mint, sky, grape, berry, biscuit, cocoa, haze } = COLORS;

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

export const FOOTSTEP: Burst = { ...dust(1, 0.06), sizeM: 0.028, upwards: 0.12 };
export const ARRIVAL = [ripple(sun, 0.5), sparkles(12, [sun, cream, sky])];

/** What each event throws up, where it happened. */
export const BURSTS: Partial<Record<GameEvent['type'], Burst[]>> = {
  jump: [dust(5, 0.4)],
  land: [dust(8, 0.65)],
  climbed: [dust(3, 0.3)],
  coin: [sparkles(7, [sun, cream])],
  checkpoint: [confetti(20, 0.6), ripple(coral, 0.5)],
  launch: [ripple(coral, 0.5), dust(6, 0.7)],
  stomp: [dust(8, 0.8, haze), sparkles(6, [sun, grape])],
  stun: [sparkles(6, [sun, sky])],
  shake: [{ ...confetti(6, 0.35, [biscuit, cocoa]), upwards: 0.1, sizeM: 0.016 }],
  collapse: [dust(8, 0.8, biscuit)],
  rebuild: [sparkles(4, [biscuit, cream])],
  switch: [ripple(cream, 0.6), sparkles(6, [cream, sky])],
  gate: [sparkles(12, [cream, sky], 0.9)],
  locked: [ripple(haze, 0.4)],
  unlock: [sparkles(16, [sun, cream], 1), ripple(sun, 0.9)],
  goal: [confetti(90, 1.1), sparkles(16, [sun, cream], 1.2), ripple(sun, 1.2)],
  bounce: [{ ...sparkles(2, [sky], 0.2), sizeM: 0.03 }],
  pop: [{ ...sparkles(6, [sky, cream], 0.35), sizeM: 0.035, lifeS: 0.3 }],
  respawn: [{ ...dust(10, 0.6), sizeM: 0.07, upwards: 0.5 }, sparkles(5, [coral])],
};
