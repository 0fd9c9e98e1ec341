import type { Piece } from '../../game/course';
import { PIECE_KINDS } from '../../game/pieces/kinds';
import { turnByYaw } from '../../math/pose';
import { cosDeg, sinDeg } from '../../math/trig';
import { addScaled, flatLength, type Vec3 } from '../../math/vector';
import type { Box } from '../../survey/types';

/** A box with what overlap tests need worked out once. */
export interface Volume extends Box {
  sin: number;
  cos: number;
  /** From its centre to a corner, in the ground plane. */
  reach: number;
}

/** Four planks of this width for their length, turned 45° apart, cover a disc. */
const OCTAGON_SIDE = 0.4143;

export function volumeOf({ center, size, yaw }: Box): Volume {
  return { center, size, yaw, sin: sinDeg(yaw), cos: cosDeg(yaw), reach: flatLength(size[0], size[2]) / 2 };
}

function isApartAlongSides(a: Volume, b: Volume, gap: number): boolean {
  const x = b.center[0] - a.center[0];
  const z = b.center[2] - a.center[2];
  const cos = Math.abs(a.cos * b.cos + a.sin * b.sin);
  const sin = Math.abs(a.sin * b.cos - a.cos * b.sin);
  return (
    Math.abs(x * a.cos - z * a.sin) >= gap + (a.size[0] + b.size[0] * cos + b.size[2] * sin) / 2 ||
    Math.abs(x * a.sin + z * a.cos) >= gap + (a.size[2] + b.size[0] * sin + b.size[2] * cos) / 2
  );
}

/** Whether two boxes meet, or come within `gap` of it. */
export function overlaps(a: Volume, b: Volume, gap = 0): boolean {
  if (Math.abs(a.center[1] - b.center[1]) >= gap + (a.size[1] + b.size[1]) / 2) return false;
  const reach = a.reach + b.reach + gap;
  if (Math.abs(a.center[0] - b.center[0]) >= reach || Math.abs(a.center[2] - b.center[2]) >= reach)
    return false;
  return !isApartAlongSides(a, b, gap) && !isApartAlongSides(b, a, gap);
}

/** Whether a point lies within `margin` of a box, seen from above. */
export function covers(box: Volume, point: Vec3, margin: number): boolean {
  const x = point[0] - box.center[0];
  const z = point[2] - box.center[2];
  return (
    Math.abs(x * box.cos - z * box.sin) <= box.size[0] / 2 + margin &&
    Math.abs(x * box.sin + z * box.cos) <= box.size[2] / 2 + margin
  );
}

/** How far a point is from a box, seen from above; 0 inside it. */
export function flatGap(box: Volume, point: Vec3): number {
  const x = point[0] - box.center[0];
  const z = point[2] - box.center[2];
  return flatLength(
    Math.max(0, Math.abs(x * box.cos - z * box.sin) - box.size[0] / 2),
    Math.max(0, Math.abs(x * box.sin + z * box.cos) - box.size[2] / 2),
  );
}

export const contains = (box: Volume, point: Vec3): boolean =>
  covers(box, point, 0) && Math.abs(point[1] - box.center[1]) <= box.size[1] / 2;

function sweptBoxes(piece: Piece): Box[] {
  const { center, size, yaw } = piece;
  const shift = PIECE_KINDS[piece.kind].worked?.shiftOf?.(piece);
  const motion = piece.motion ?? (shift && ({ type: 'shuttle', by: shift } as const));
  if (!motion) return [{ center, size, yaw }];
  if (motion.type === 'shuttle') {
    const by = turnByYaw(motion.by, -yaw);
    return [
      {
        center: addScaled(center, motion.by, 0.5),
        size: size.map((side, axis) => side + Math.abs(by[axis])) as Vec3,
        yaw,
      },
    ];
  }
  const axis: Vec3 = [motion.around[0], center[1], motion.around[2]];
  const [x, , z] = turnByYaw(addScaled(center, axis, -1), -yaw);
  const across = 2 * flatLength(Math.abs(x) + size[0] / 2, Math.abs(z) + size[2] / 2);
  return [0, 45, 90, 135].map((turn) => ({
    center: axis,
    size: [across, size[1], across * OCTAGON_SIDE],
    yaw: yaw + turn,
  }));
}

/** Boxes that hold a piece along its whole path. */
export const sweepOf = (piece: Piece): Volume[] => sweptBoxes(piece).map(volumeOf);
