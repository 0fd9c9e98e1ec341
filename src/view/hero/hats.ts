import { turnByYaw } from '../../math/pose';
import type { Brush } from '../draw/brush';
import { wave } from '../draw/ease';
import { COLORS } from '../palette';
import type { HatName } from './hat-names';

const { berry, coral, cream, grape, ink, mint, sky, sun, tangerine } = COLORS;

/** Calls `draw` with `count` evenly spaced yaws. */
function allRound(count: number, draw: (yaw: number, index: number) => void): void {
  for (let index = 0; index < count; index++) draw((360 * index) / count, index);
}

/** Each is drawn from the top of the head, with the face towards +Z. The ears stick through. */
export const HATS: Record<HatName, (brush: Brush, time: number) => void> = {
  party(brush) {
    brush
      .move([0, -0.008, 0.016])
      .turn({ pitch: 14 })
      .add('cone', sky, [0, 0.045, 0], [0.062, 0.09, 0.062])
      .add('ring', sun, [0, 0.004, 0], [0.072, 0.014, 0.072])
      .add('ring', cream, [0, 0.04, 0], [0.044, 0.008, 0.044])
      .ball(berry, [0, 0.092, 0], 0.024);
  },

  daisies(brush) {
    brush.move([0, -0.016, 0]).add('ring', mint, [0, 0, 0], [0.112, 0.012, 0.102]);
    allRound(7, (yaw, index) => {
      const petals = index % 2 === 0 ? cream : sky;
      brush
        .add('star', petals, turnByYaw([0, 0.006, 0.052], yaw), [0.042, 0.01, 0.042], { yaw, pitch: 55 })
        .ball(sun, turnByYaw([0, 0.009, 0.056], yaw), 0.015);
    });
  },

  propeller(brush, time) {
    brush
      .add('ball', sky, [0, -0.012, 0.004], [0.102, 0.06, 0.098])
      .add('ball', sun, [0, -0.012, 0.054], [0.07, 0.012, 0.06], { pitch: -6 })
      .disc(cream, [0, 0.045, 0], 0.006, 0.07)
      .ball(ink, [0, 0.082, 0], 0.013);
    allRound(2, (from, index) => {
      const yaw = from + 700 * time;
      const color = index === 0 ? berry : mint;
      brush.add('ball', color, turnByYaw([0, 0.08, 0.032], yaw), [0.026, 0.006, 0.062], { yaw, roll: 20 });
    });
  },

  bobble(brush, time) {
    brush
      .add('ball', mint, [0, -0.004, 0], [0.112, 0.078, 0.104])
      .add('ring', cream, [0, -0.016, 0], [0.128, 0.024, 0.118])
      .add('ring', grape, [0, 0.016, 0], [0.1, 0.008, 0.094])
      .ball(cream, [0.002 * wave(time), 0.046, 0.01], 0.04);
  },

  duck(brush, time) {
    brush
      .move([0, -0.004, 0.016])
      .turn({ roll: 6 * wave(0.7 * time) })
      .add('ball', sun, [0, 0.018, 0], [0.058, 0.044, 0.074])
      .add('cone', sun, [0, 0.036, -0.036], [0.026, 0.03, 0.02], { pitch: -40 })
      .ball(sun, [0, 0.052, 0.02], 0.042)
      .add('ball', tangerine, [0, 0.047, 0.044], [0.026, 0.011, 0.024])
      .ball(ink, [0.012, 0.058, 0.036], 0.007)
      .ball(ink, [-0.012, 0.058, 0.036], 0.007);
  },

  wizard(brush, time) {
    brush
      .move([0, -0.008, 0])
      .turn({ pitch: -8 })
      .disc(grape, [0, 0, 0], 0.156, 0.008)
      .add('cone', grape, [0, 0.056, 0], [0.084, 0.112, 0.084])
      .add('ring', sun, [0, 0.01, 0], [0.086, 0.012, 0.086])
      .add('star', sun, [0, 0.122, 0], [0.036, 0.012, 0.036], { pitch: 90, yaw: 120 * time, glow: 0.7 });
  },

  crown(brush) {
    brush
      .move([0, -0.01, 0.008])
      .disc(sun, [0, 0.008, 0], 0.088, 0.026, { glow: 0.2 })
      .add('ball', coral, [0, 0.02, 0], [0.066, 0.036, 0.066])
      .ball(sky, [0, 0.01, 0.044], 0.018, { glow: 0.5 });
    allRound(5, (yaw) => {
      brush
        .add('cone', sun, turnByYaw([0, 0.036, 0.034], yaw), [0.026, 0.036, 0.02], {
          yaw,
          pitch: 12,
          glow: 0.2,
        })
        .ball(cream, turnByYaw([0, 0.055, 0.038], yaw), 0.012);
    });
  },
};
