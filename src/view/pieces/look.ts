import type { Piece } from '../../game/course';
import type { PieceState } from '../../game/state';
import type { Vec3 } from '../../math/vector';
import type { Brush } from '../draw/brush';
import type { Glows } from '../draw/glows';
import type { Rgb } from '../palette';
import type { Face } from './face';

/** One piece in one frame. The brush is already placed at its centre and turned with it. */
export interface Sitting {
  brush: Brush;
  glows: Glows;
  piece: Piece;
  /** Its face's colour. */
  color: Rgb;
  /** Its place in the course, to set neighbours out of step. */
  index: number;
  center: Vec3;
  yaw: number;
  status: PieceState['status'];
  /** The seconds since it took this status; Infinity if it has had no other. */
  age: number;
  /** A clock for idle motion, which stands still when motion is reduced. */
  time: number;
  /** The yaw that it last moved along, and the yaw from it to the player. */
  heading: number;
  toPlayer: number;
}

/** How a kind of piece is drawn. */
export interface Look {
  face: Face;
  draw(sitting: Sitting): void;
  /** Its shadow's share of its box, and whether that is round. */
  shadow: { share: number; round: boolean };
}

export const BOX_SHADOW = { share: 1, round: false };
export const roundShadow = (share: number): Look['shadow'] => ({ share, round: true });

/** Both sides of something symmetrical. */
export const SIDES = [-1, 1] as const;

/** The centres of the equal cells, each about `cell` long, that fill a side. */
export function cellsAlong(side: number, cell: number, most: number): number[] {
  const count = Math.min(most, Math.max(1, Math.round(side / cell)));
  return Array.from({ length: count }, (_, at) => side * ((at + 0.5) / count - 0.5));
}
