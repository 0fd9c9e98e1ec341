// What all the pieces that a hand works share, so that a player knows one at a glance.
import { handleAt } from '../../game/hands/handle';
import { turnByYaw } from '../../math/pose';
import { subtract, type Vec3 } from '../../math/vector';
import type { Box } from '../../physics/piece-box';
import { wave } from '../draw/ease';
import { drawDots } from '../hands/print';
import type { Stroke } from '../icon';
import { COLORS } from '../palette';
import type { Sitting } from './look';

const KNOB_M = 0.072;
export const TRACK_DOTS = { gapM: 0.045, dotM: 0.017 };

/** The knob in an icon. */
export const knobStroke = (x: number, y: number): Stroke => [
  `M${x - 2.5} ${y}a2.5 2.5 0 1 0 5 0a2.5 2.5 0 1 0-5 0`,
  'sun',
];

/** A point of the room in the piece's own frame. */
export const inFrame = ({ center, yaw }: Sitting, point: Vec3): Vec3 =>
  turnByYaw(subtract(point, center), -yaw);

/**
 * A big yellow knob in a purple ring, the colour of the glove's cuff. It throbs until it is held, and dots run from
 * it to where it should go. Gives its place in the piece's frame.
 */
export function drawHandle(sitting: Sitting, travel: number, isDone = false): Vec3 {
  const { brush, glows, piece, isHeld, time, grown, toPlayer, yaw } = sitting;
  const at = handleAt(piece, { travel });
  const local = inFrame(sitting, at);
  const invites = !isHeld && !isDone;
  const across = KNOB_M * (isDone ? 0.6 : invites ? 1 + 0.1 * wave(1.2 * time) : 0.9);
  brush.ball(COLORS.sun, local, across, { glow: isDone ? 0 : 0.45 });
  if (isDone || !piece.track) return local;
  brush.add('ring', COLORS.grape, local, [1.5 * across, 0.016, 1.5 * across], {
    yaw: toPlayer - yaw,
    pitch: -60,
    glow: 0.4,
  });
  if (invites) {
    const beat = (0.8 * time) % 1;
    glows.add('halo', COLORS.sun, at, 0.24, 0.55 * grown);
    glows.add('bubble', COLORS.sun, at, 0.1 + 0.14 * beat, (1 - beat) * 0.6 * grown);
  }
  drawDots(glows, COLORS.sun, at, piece.track.to, TRACK_DOTS, grown, (1.5 * time) % 1);
  glows.add('bubble', COLORS.sun, piece.track.to, 0.06, grown * (1 - travel));
  return local;
}

const OUTLINE_DOTS = { gapM: 0.04, dotM: 0.012 };
const CORNERS = [
  [-1, -1],
  [1, -1],
  [1, 1],
  [-1, 1],
];
const [corner, next]: Vec3[] = [
  [0, 0, 0],
  [0, 0, 0],
];

/** Dots round a box, by default the piece's own, at a height from its middle: where it will be, or where the hand is solid. */
export function drawOutline(
  { glows, piece, grown }: Sitting,
  aboveM: number,
  opacity: number,
  box: Box = piece,
): void {
  const { center, size, yaw } = box;
  const [sin, cos] = [Math.sin((yaw * Math.PI) / 180), Math.cos((yaw * Math.PI) / 180)];
  for (let at = 0; at <= CORNERS.length; at++) {
    const x = (CORNERS[at % 4][0] * size[0]) / 2;
    const z = (CORNERS[at % 4][1] * size[2]) / 2;
    next[0] = center[0] + x * cos + z * sin;
    next[1] = center[1] + aboveM;
    next[2] = center[2] + z * cos - x * sin;
    if (at > 0) drawDots(glows, COLORS.cream, corner, next, OUTLINE_DOTS, opacity * grown);
    for (let axis = 0; axis < 3; axis++) corner[axis] = next[axis];
  }
}
