// What the hero does for the player's eyes alone: a greeting, a wobble at an edge, and the steps of its dance.
import { wave } from '../../src/view/draw/ease';
import { pair, raisedArm, type Pose } from './pose';

const SMILING_EYES = { scale: [1.08, 0.3, 1], move: [0, 0.004, 0] } satisfies Pose[string];

export const greet = (at: number): Pose => ({
  body: { roll: -7 + 2 * wave(at), move: [0, 0.003 + 0.003 * wave(at), 0] },
  head: { roll: -9 + 3 * wave(at - 0.1) },
  scarf: { pitch: -30 + 8 * wave(at) },
  ...pair('leg', (side) => ({ roll: side < 0 ? 16 : 0 })),
  ...pair('arm', (side) => (side < 0 ? raisedArm(side, 116 + 22 * wave(at)) : { roll: 10 })),
  ...pair('ear', (side) => ({ roll: (side > 0 ? -34 : -4) + 9 * wave(at - 0.2) })),
});

/** On one foot, with its arms going round. */
export const teeter = (at: number): Pose => ({
  body: { pitch: 17 + 11 * wave(at), roll: 6 * wave(at + 0.3), move: [0, 0.004, 0] },
  head: { pitch: 2 - 12 * wave(at - 0.1) },
  eyes: { scale: [1.2, 1.3, 1] },
  scarf: { pitch: 20 * wave(2 * at) },
  ...pair('leg', (side) =>
    side > 0 ? { pitch: 62 + 22 * wave(at), move: [0, 0.008, -0.004] } : { pitch: 10, move: [0, 0.003, 0] },
  ),
  ...pair('arm', (side) => ({
    ...raisedArm(side, 86 + 32 * wave(2 * at + side / 4)),
    yaw: 48 * side * wave(2 * at + side / 4 + 0.25),
  })),
  ...pair('ear', (side) => ({
    pitch: -26 * wave(at - 0.2),
    roll: 10 * side * wave(2 * at),
    scale: [1, 1.15, 1],
  })),
});

export function cheer(at: number): Pose {
  const hop = 0.045 * Math.abs(wave(at));
  return {
    body: { move: [0, hop, 0], roll: 9 * wave(at), pitch: -6 },
    head: { roll: 9 * wave(at - 0.06), pitch: -14 },
    eyes: SMILING_EYES,
    scarf: { pitch: 30 * wave(2 * at - 0.3) },
    ...pair('leg', () => ({ move: [0, hop, 0], roll: 550 * hop })),
    ...pair('arm', (side) => ({
      roll: 92 + 16 * wave(2 * at),
      pitch: -25,
      move: [0.012 * side, 0.008, 0.008],
      scale: [1, 1.2, 1],
    })),
    ...pair('ear', () => ({ roll: -16 + 18 * wave(2 * at + 0.2) })),
  };
}

/** Hips one way and a hand to the sky, and then the other. */
export function boogie(at: number): Pose {
  const lean = Math.max(-1, Math.min(1, 1.7 * wave(at)));
  const bounce = 0.009 * Math.abs(wave(2 * at));
  return {
    body: { move: [0.01 * lean, bounce - 0.003, 0], roll: 14 * lean, yaw: 16 * lean },
    head: { roll: -4 * lean, yaw: -8 * lean, pitch: -12 + 8 * wave(4 * at) },
    scarf: { pitch: 24 * wave(2 * at), yaw: 30 * lean },
    ...pair('leg', (side) => ({
      roll: 16 + 22 * side * lean,
      move: [0.006 * lean, 0.006 + 0.006 * side * lean, 0],
    })),
    ...pair('arm', (side) => raisedArm(side, 62 + 62 * side * lean)),
    ...pair('ear', (side) => ({ roll: -18 - 30 * side * wave(at - 0.12) })),
  };
}

/** One fist high, and the other on its hip. */
export const triumph = (at: number): Pose => ({
  body: { roll: -9, pitch: -8, move: [0, 0.002 * wave(at), 0] },
  head: { roll: -6, pitch: -12 },
  eyes: SMILING_EYES,
  scarf: { pitch: 12 + 14 * wave(3 * at), yaw: -30 },
  ...pair('leg', (side) => ({ roll: 20, yaw: 20 * side })),
  ...pair('arm', (side) => (side < 0 ? raisedArm(side, 126 + 4 * wave(2 * at)) : { roll: 18, pitch: 30 })),
  ...pair('ear', (side) => ({ roll: (side > 0 ? -12 : 6) + 5 * wave(2 * at), scale: [1, 1.15, 1] })),
});

/** On tiptoe, with both arms out and up to a hand. It faces the hand, so the player often sees this from the side. */
export function reach(at: number): Pose {
  const hop = 0.008 + 0.014 * Math.abs(wave(at));
  return {
    body: { move: [0, hop, 0], pitch: 5, scale: [0.96, 1.06, 0.96] },
    head: { pitch: -12, roll: 5 * wave(at) },
    eyes: { scale: [1.15, 1.2, 1] },
    scarf: { pitch: -24 + 14 * wave(2 * at) },
    ...pair('leg', () => ({ move: [0, hop, 0], pitch: 22 })),
    ...pair('arm', (side) => ({
      pitch: -122 + 12 * side * wave(at),
      roll: 30,
      move: [0.004 * side, 0.006, 0.014],
      scale: [1.1, 1.9, 1.1],
    })),
    ...pair('ear', (side) => ({ roll: 4 + 8 * side * wave(at - 0.2), scale: [1, 1.12, 1] })),
  };
}

/** It ducks into the hand and wriggles, with its ears flat. */
export const patted = (at: number): Pose => ({
  body: { move: [0, -0.004 + 0.003 * wave(2 * at), 0], roll: 7 * wave(at), scale: [1.06, 0.92, 1.06] },
  head: { roll: 11 * wave(at - 0.12), pitch: -8 },
  eyes: SMILING_EYES,
  scarf: { pitch: -10, yaw: 40 * wave(3 * at) },
  ...pair('leg', (side) => ({ roll: 10, pitch: side > 0 ? -22 * Math.abs(wave(2 * at)) : 0 })),
  ...pair('arm', () => ({ roll: 34 + 12 * wave(2 * at), pitch: -30 })),
  ...pair('ear', (side) => ({ roll: -78 + 8 * side * wave(at - 0.2), pitch: -14 })),
});

/** One hand as high as it goes, for a high five. */
export const five = (at: number): Pose => ({
  body: { roll: -12, pitch: 4, move: [0, 0.006 + 0.004 * wave(2 * at), 0] },
  head: { roll: -14, pitch: -8 },
  scarf: { pitch: 10 + 12 * wave(2 * at) },
  ...pair('leg', (side) => ({ roll: side < 0 ? 26 : 0, move: [0, 0.005, 0] })),
  ...pair('arm', (side) =>
    side < 0
      ? { roll: 128 + 5 * wave(2 * at), pitch: -24, move: [-0.018, 0.03, 0.012], scale: [1.25, 2, 1.25] }
      : { roll: 30, pitch: 35 },
  ),
  ...pair('ear', (side) => ({ roll: (side > 0 ? -26 : 14) + 6 * wave(2 * at) })),
});
