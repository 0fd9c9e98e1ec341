// The hero's animations: for each, a pose as a function of how far through it is.
import { wave } from '../../src/view/draw/ease';
import type { ClipName } from '../../src/view/hero/puppet';
import { boogie, cheer, five, greet, patted, reach, teeter, triumph } from './gestures';
import { pair, raisedArm, type Pose } from './pose';

const idle = (at: number): Pose => ({
  body: { move: [0, 0.0015 * wave(2 * at), 0], roll: 1.5 * wave(at) },
  head: { roll: 4 * wave(at - 0.1), pitch: -5 + 2 * wave(2 * at - 0.15) },
  scarf: { pitch: -38 + 5 * wave(2 * at) },
  ...pair('arm', () => ({ roll: 4 + 4 * wave(2 * at - 0.1) })),
  ...pair('ear', (side) => ({
    roll: (side > 0 ? -16 : 0) + 6 * side * wave(at - 0.25),
    pitch: 5 * wave(2 * at - 0.3),
  })),
});

const run = (at: number): Pose => ({
  body: {
    move: [0, 0.005 - 0.005 * wave(2 * at + 0.25), 0],
    pitch: 14,
    yaw: -9 * wave(at),
    roll: 3 * wave(at + 0.25),
  },
  head: { pitch: -11, yaw: 7 * wave(at) },
  scarf: { pitch: 8 + 16 * wave(2 * at), yaw: 14 * wave(at) },
  ...pair('leg', (side) => ({
    pitch: 58 * side * wave(at),
    move: [0, 0.012 * Math.max(0, -side * wave(at + 0.25)), -0.008 * side * wave(at)],
  })),
  ...pair('arm', (side) => ({ pitch: -62 * side * wave(at), roll: 18 })),
  ...pair('ear', () => ({ pitch: -30 + 14 * wave(2 * at - 0.1), roll: -6 })),
});

const jump = (at: number): Pose => ({
  body: { pitch: -4, yaw: 12 },
  head: { pitch: -14, yaw: -10 },
  scarf: { pitch: -60 + 8 * wave(at) },
  ...pair('leg', (side) => (side > 0 ? { pitch: -55, move: [0, 0.008, 0.008] } : { pitch: 35 })),
  ...pair('arm', (side) =>
    side > 0 ? { pitch: 45, roll: 25 } : { pitch: -25, roll: 112, move: [-0.012, 0.012, 0.01] },
  ),
  ...pair('ear', () => ({ pitch: -48 + 4 * wave(at), roll: -24 })),
});

const fall = (at: number): Pose => ({
  body: { pitch: 6 },
  head: { pitch: 8 },
  eyes: { scale: [1, 1.15, 1] },
  scarf: { pitch: 40 + 14 * wave(2 * at) },
  ...pair('leg', (side) => ({ pitch: 24 * side * wave(at), roll: 16 })),
  ...pair('arm', (side) => ({ roll: 78 + 18 * side * wave(at) })),
  ...pair('ear', (side) => ({ roll: 6 + 6 * side * wave(2 * at), scale: [1, 1.12, 1] })),
});

const land = (at: number): Pose => ({
  body: { move: [0, -0.014 * (1 - at), 0], pitch: 16 * (1 - at) },
  eyes: { scale: [1, 0.25 + 0.75 * at * at, 1] },
  scarf: { pitch: -50 },
  ...pair('leg', () => ({ yaw: 0, roll: 12 * (1 - at) })),
  ...pair('arm', () => ({ roll: 55 * (1 - at) })),
  ...pair('ear', () => ({ roll: -65 * (1 - at), pitch: 25 * wave(at / 2) })),
});

/** It fits under 14 cm. `stride` is 0 when still. */
const crouching = (at: number, stride: number): Pose => ({
  body: { move: [0, -0.012, -0.022], pitch: 58, roll: 7 * stride * wave(at) },
  head: { pitch: -60, move: [0, -0.032, 0.016], scale: [1.04, 0.86, 1], roll: 2 * wave(at) },
  scarf: { pitch: -40 },
  ...pair('leg', (side) => ({
    move: [0.012 * side, 0, -0.018 + 0.016 * stride * side * wave(at)],
    yaw: 20 * side,
  })),
  ...pair('arm', (side) => ({ pitch: -85 + 30 * stride * side * wave(at), roll: 22 })),
  ...pair('ear', () => ({ pitch: -92 + 3 * wave(at), roll: -22, move: [0, -0.004, -0.012] })),
});

const hang = (at: number): Pose => ({
  body: { pitch: 4, move: [0, 0.012, 0] },
  head: { pitch: -26, move: [0, 0, -0.008] },
  scarf: { pitch: -60 },
  ...pair('leg', (side) => ({ pitch: 22 * side * wave(at), move: [0, 0.01, 0] })),
  ...pair('arm', (side) => ({
    pitch: -155,
    roll: -10,
    move: [0.008 * side, 0.03, 0.018],
    scale: [1, 1.5, 1],
  })),
  ...pair('ear', () => ({ pitch: -25 })),
});

const climb = (at: number): Pose => ({
  body: { pitch: 20, roll: 7 * wave(at) },
  head: { pitch: -24 },
  eyes: { scale: [1, 0.6, 1] },
  scarf: { pitch: -45 },
  ...pair('leg', (side) => ({
    pitch: -25 + 45 * side * wave(at),
    move: [0, 0.01 - 0.008 * side * wave(at), 0],
  })),
  ...pair('arm', (side) => ({ pitch: -105 - 40 * side * wave(at), move: [0, 0.008, 0.01] })),
  ...pair('ear', (side) => ({ pitch: -20 + 14 * side * wave(at) })),
});

/** Hand over hand, close to a vine. */
const scramble = (at: number): Pose => ({
  body: { pitch: 8, roll: 8 * wave(at), move: [0.004 * wave(at), 0, 0.006] },
  head: { pitch: -24, yaw: 14 * wave(at), move: [0, 0, -0.006] },
  scarf: { pitch: -62, yaw: 16 * wave(at - 0.15) },
  ...pair('leg', (side) => ({
    pitch: -42 + 22 * side * wave(at),
    roll: 22,
    move: [0.006 * side, 0.012 - 0.012 * side * wave(at), 0.014],
  })),
  ...pair('arm', (side) => ({ ...raisedArm(side, 98 + 30 * side * wave(at)), yaw: -38 * side })),
  ...pair('ear', (side) => ({ pitch: -16, roll: -10 + 12 * side * wave(at - 0.15) })),
});

/** From a handle, with its ears and scarf streaming. */
const ride = (at: number): Pose => ({
  body: { pitch: -3 },
  head: { pitch: -8 },
  eyes: { scale: [1.1, 1.15, 1] },
  scarf: { pitch: 10 + 18 * wave(3 * at) },
  ...pair('leg', (side) => ({ pitch: -48 + 22 * side * wave(at), roll: 12, move: [0, 0.004, 0.012] })),
  ...pair('arm', (side) => raisedArm(side, 128)),
  ...pair('ear', (side) => ({ pitch: -62 + 9 * wave(3 * at + side / 4), roll: -8 })),
});

/** Long glides from foot to foot, with its arms out. */
const skate = (at: number): Pose => ({
  body: { pitch: 20, roll: 11 * wave(at), move: [-0.006 * wave(at), -0.004, 0] },
  head: { pitch: -18, roll: -8 * wave(at) },
  scarf: { pitch: 6 + 12 * wave(3 * at) },
  ...pair('leg', (side) => {
    const push = Math.max(0, side * wave(at));
    return { pitch: 58 * push, roll: 8 + 26 * push, move: [0, 0.008 * push, -0.01 * push] };
  }),
  ...pair('arm', (side) => raisedArm(side, 62 + 16 * side * wave(at))),
  ...pair('ear', () => ({ pitch: -40 + 8 * wave(2 * at), roll: -10 })),
});

export const CLIPS: Record<ClipName, { seconds: number; pose: (at: number) => Pose }> = {
  idle: { seconds: 3.2, pose: idle },
  run: { seconds: 0.34, pose: run },
  jump: { seconds: 0.3, pose: jump },
  fall: { seconds: 0.36, pose: fall },
  land: { seconds: 0.22, pose: land },
  crouch: { seconds: 2, pose: (at) => crouching(at, 0) },
  crawl: { seconds: 0.36, pose: (at) => crouching(at, 1) },
  hang: { seconds: 0.5, pose: hang },
  climb: { seconds: 0.26, pose: climb },
  scramble: { seconds: 0.36, pose: scramble },
  ride: { seconds: 0.6, pose: ride },
  skate: { seconds: 0.8, pose: skate },
  greet: { seconds: 0.4, pose: greet },
  teeter: { seconds: 0.75, pose: teeter },
  boogie: { seconds: 0.9, pose: boogie },
  triumph: { seconds: 1, pose: triumph },
  cheer: { seconds: 0.9, pose: cheer },
  reach: { seconds: 0.7, pose: reach },
  patted: { seconds: 0.55, pose: patted },
  five: { seconds: 0.6, pose: five },
};
