// What the enemies share.
import { turnByYaw } from '../../math/pose';
import { add, type Vec3 } from '../../math/vector';
import type { Brush } from '../draw/brush';
import { smooth } from '../draw/ease';
import { COLORS } from '../palette';
import { SIDES } from './layout';
import type { Sitting } from './look';

const SQUASH_S = 0.5;

/**
 * Puts the brush under an enemy whose parts are drawn for `drawnHeightM`, and flattens one that was stomped.
 * False once there is nothing left of it.
 */
export function standFoe(
  { brush, piece, center, status, age }: Sitting,
  facing: number,
  drawnHeightM: number,
): boolean {
  const squashed = status === 'gone' ? age / SQUASH_S : 0;
  const flat = smooth(6 * squashed);
  brush
    .place(center, facing)
    .move([0, -piece.size[1] / 2, 0])
    .scale((piece.size[1] / drawnHeightM) * (1 - smooth(3 * squashed - 2)))
    .scale(1 + 0.4 * flat, 1 - 0.78 * flat);
  return squashed < 1;
}

/** A pair of eyes, `across` wide each. `at` is the one on the +X side. */
export function drawEyes(
  brush: Brush,
  [x, y, z]: Vec3,
  across: number,
  mood: 'angry' | 'dazed' | 'asleep',
): void {
  const part = (wide: number, tall: number, deep: number): Vec3 => [
    wide * across,
    tall * across,
    deep * across,
  ];
  for (const side of SIDES) {
    const at = (up: number, out: number, inwards = 0): Vec3 => [
      side * (x - inwards * across),
      y + up * across,
      z - out * across,
    ];
    if (mood === 'asleep') {
      brush.add('box', COLORS.ink, at(-0.1, 0.12), part(0.85, 0.17, 0.3), {
        yaw: -20 * side,
        roll: 10 * side,
      });
      continue;
    }
    brush.add('ball', COLORS.cream, at(0, 0), part(1, 1.06, 0.6), { glow: 0.6, yaw: -20 * side });
    if (mood === 'dazed') {
      for (const roll of [45, -45]) brush.add('box', COLORS.ink, at(0, 0.3), part(0.7, 0.15, 0.15), { roll });
    } else {
      brush
        .add('ball', COLORS.ink, at(-0.06, 0.26, 0.09), part(0.44, 0.56, 0.24))
        .add('box', COLORS.ink, at(0.5, 0.09), part(1.18, 0.32, 0.47), { roll: 22 * side });
    }
  }
}

export function drawDizzyStars({ glows, piece, center, time }: Sitting): void {
  const [width, height] = piece.size;
  for (const turn of [0, 120, 240])
    glows.add(
      'sparkle',
      COLORS.sun,
      add(center, turnByYaw([0.46 * width, 0.8 * height, 0], turn + 240 * time)),
      0.4 * width,
    );
}
