import type { Piece } from '../../game/course';
import { piecePose } from '../../game/motion';
import { stepsIn } from '../../hero/tuning';
import { yawOf } from '../../math/pose';
import { addScaled, distance, lerp, raise, type Vec3 } from '../../math/vector';
import type { Box } from '../../survey/types';
import type { Brush } from '../../view/draw/brush';
import type { Glows } from '../../view/draw/glows';
import { COLORS, rgbOf, type Rgb } from '../../view/palette';
import { drawAtRest } from '../../view/pieces/at-rest';
import { SIDES } from '../../view/pieces/layout';
import type { Ghost } from '../placing/scene';

export interface Pens {
  brush: Brush;
  glows: Glows;
}

export const GREEN = rgbOf('#12c46a');
export const RED = rgbOf('#ff2447');
const FLAT = { glow: 1, bevel: 0 };
const WIRE_M = 0.008;
const DOT_GAP_M = 0.045;
const MOTION_DOTS = 28;
const LEAST_SHADOW_M = 0.24;

/** The twelve edges of a box, a little way off it. */
export function drawFrame({ brush }: Pens, { center, size, yaw }: Box, color: Rgb): void {
  const [x, y, z] = size.map((side) => side / 2 + 1.5 * WIRE_M);
  brush.place(center, yaw);
  for (const a of SIDES) {
    for (const b of SIDES) {
      brush.add('box', color, [0, a * y, b * z], [2 * x + WIRE_M, WIRE_M, WIRE_M], FLAT);
      brush.add('box', color, [a * x, 0, b * z], [WIRE_M, 2 * y + WIRE_M, WIRE_M], FLAT);
      brush.add('box', color, [a * x, b * y, 0], [WIRE_M, WIRE_M, 2 * z + WIRE_M], FLAT);
    }
  }
}

/** A dotted line, bowed upwards by `bowM`. */
export function drawDots({ glows }: Pens, from: Vec3, to: Vec3, color: Rgb, acrossM: number, bowM = 0): void {
  const count = Math.max(2, Math.ceil((distance(from, to) + bowM) / DOT_GAP_M));
  for (let dot = 0; dot <= count; dot++) {
    const along = dot / count;
    glows.add('dot', color, raise(lerp(from, to, along), 4 * bowM * along * (1 - along)), acrossM);
  }
}

export function drawRing({ glows }: Pens, point: Vec3, color: Rgb, acrossM: number): void {
  glows.add('ripple', color, raise(point, 0.02), acrossM);
}

export function drawMotion({ glows }: Pens, piece: Piece, color: Rgb): void {
  if (!piece.motion) return;
  const steps = stepsIn(Math.abs(piece.motion.periodS));
  for (let dot = 0; dot < MOTION_DOTS; dot++)
    glows.add('dot', color, piecePose(piece, (steps * dot) / MOTION_DOTS).center, 0.025);
}

/** The thing as it would look, over a green or red shadow. */
export function drawGhost(pens: Pens, { pieces, point, normal, change, from }: Ghost, time: number): void {
  const color = change ? GREEN : RED;
  pieces.forEach((piece, index) => {
    drawAtRest(pens, piece, index, time);
    if (!change) drawFrame(pens, piece, RED);
    drawMotion(pens, piece, color);
  });
  const first = pieces.at(0);
  const [width, , depth] = (first?.size ?? [0, 0, 0]).map((side) => Math.max(side, LEAST_SHADOW_M));
  const isUpright = normal[1] < 0.5;
  pens.brush.place(addScaled(point, normal, 0.012), isUpright ? yawOf(normal) : first?.yaw);
  const lie = { ...FLAT, corner: first?.solid ? 0.05 : 1, pitch: isUpright ? 90 : 0 };
  pens.brush.add('slab', COLORS.cream, [0, 0, 0], [width + 0.07, 0.004, depth + 0.07], lie);
  pens.brush.add('slab', color, [0, 0, 0], [width + 0.04, 0.008, depth + 0.04], lie);
  if (first && !isUpright) drawDots(pens, point, first.center, color, 0.02);
  if (from) drawDots(pens, from, point, color, 0.035, 0.3);
}
