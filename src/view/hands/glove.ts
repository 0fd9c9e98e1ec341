import type { Vec3 } from '../../math/vector';
import type { Brush, Finish } from '../draw/brush';
import { RADIANS } from '../draw/ease';
import { COLORS, mixColors, type Rgb } from '../palette';

/** How a glove is held. At rest its palm is up and level, with its top at the origin and its fingers along -Z. */
export interface GlovePose {
  yaw: number;
  /** Positive lifts the fingers. */
  pitch: number;
  /** 180 turns the palm down. */
  roll: number;
  /** From 0, flat, to 1, a fist. */
  curl: number;
  size: number;
}

/** What a glove is made of. */
export interface Cloth
  extends Record<'color' | 'trim' | 'star' | 'stitch', Rgb>, Record<'palm' | 'soft' | 'upright', Finish> {
  glow: number;
}

const PALM: Vec3 = [0.15, 0.036, 0.125];
const FINGERS = [
  { x: 0.054, lengthM: 0.04, splay: -9 },
  { x: 0.018, lengthM: 0.045, splay: -3 },
  { x: -0.018, lengthM: 0.042, splay: 3 },
  { x: -0.054, lengthM: 0.033, splay: 10 },
];
const FINGER_M = 0.035;
const KNUCKLE_DEGREES = 88;
const WHITE: Rgb = [1, 0.99, 0.96];
const PALE_BLUE = mixColors(WHITE, COLORS.sky, 0.55);

/** The light comes from above, so a glove that is turned over would look grey without some `glow` of its own. */
function clothOf(color: Rgb, trim: Rgb, star: Rgb, glow: number): Cloth {
  return {
    ...{ color, trim, star, glow, stitch: mixColors(color, trim, 0.45) },
    palm: { bevel: 0.018, corner: 0.045, glow },
    soft: { glow },
    upright: { pitch: 90, glow },
  };
}

export const CLOTHS = {
  player: clothOf(WHITE, COLORS.grape, COLORS.sun, 0.12),
  ghost: clothOf(PALE_BLUE, COLORS.sky, WHITE, 0.35),
};

const PALM_AT: Vec3 = [0, -PALM[1] / 2, 0.02];
const STAR = { at: [0, 0, 0.02] as Vec3, size: [0.07, 0.004, 0.07] as Vec3 };
const CUFF = { at: [0, -0.02, 0.098] as Vec3, size: [0.118, 0.03, 0.07] as Vec3 };
const WRIST = { at: [0, -0.02, 0.092] as Vec3, size: [0.1, 0.055, 0.06] as Vec3 };
const STITCHES = [-0.03, 0, 0.03].map((x): Vec3[] => [
  [x, -PALM[1], -0.012],
  [0.7 * x, -PALM[1], 0.045],
]);

const joint: Vec3 = [0, 0, 0];
const at: Vec3 = [0, 0, 0];
const bone: Vec3 = [0, 0, 0];
const boneFinish = { yaw: 0, pitch: 0, bevel: FINGER_M, glow: 0 };
const turn = { pitch: 0, roll: 0 };

/** Two bones from `joint`, each bent further towards the palm. */
function drawFinger(brush: Brush, cloth: Cloth, lengthM: number, yaw: number, bend: number): void {
  bone[0] = bone[1] = FINGER_M;
  bone[2] = lengthM + FINGER_M;
  boneFinish.yaw = yaw;
  boneFinish.glow = cloth.glow;
  for (let knuckle = 1; knuckle <= 2; knuckle++) {
    boneFinish.pitch = knuckle * bend;
    const level = Math.cos(boneFinish.pitch * RADIANS) * lengthM;
    at[0] = joint[0] - (Math.sin(yaw * RADIANS) * level) / 2;
    at[1] = joint[1] + (Math.sin(boneFinish.pitch * RADIANS) * lengthM) / 2;
    at[2] = joint[2] - (Math.cos(yaw * RADIANS) * level) / 2;
    brush.add('box', cloth.color, at, bone, boneFinish);
    for (let axis = 0; axis < 3; axis++) joint[axis] = 2 * at[axis] - joint[axis];
  }
}

function startFinger(x: number, z: number): void {
  joint[0] = x;
  joint[1] = -FINGER_M / 2;
  joint[2] = z;
}

/** A cartoon glove with a star on its palm. `side` is 1 for a right hand and -1 for a left. */
export function drawGlove(brush: Brush, where: Vec3, pose: GlovePose, side: number, cloth: Cloth): void {
  const { curl } = pose;
  turn.pitch = pose.pitch;
  turn.roll = side * pose.roll;
  brush.place(where, pose.yaw).turn(turn).scale(pose.size);
  brush
    .add('slab', cloth.color, PALM_AT, PALM, cloth.palm)
    .add('star', cloth.star, STAR.at, STAR.size, cloth.soft)
    .add('ball', cloth.color, WRIST.at, WRIST.size, cloth.soft)
    .add('ring', cloth.trim, CUFF.at, CUFF.size, cloth.upright);
  for (const stitch of STITCHES) brush.rod(cloth.stitch, stitch[0], stitch[1], 0.006, cloth.glow);
  for (const { x, lengthM, splay } of FINGERS) {
    startFinger(side * x, -0.036);
    drawFinger(brush, cloth, lengthM, side * splay * (1 - curl), KNUCKLE_DEGREES * curl);
  }
  startFinger(side * 0.058, 0.045);
  drawFinger(brush, cloth, 0.03, side * (-58 + 30 * curl), 55 * curl);
}
