import type { Piece } from '../../game/course';
import { COLORS } from '../palette';
import type { Sitting } from './look';
import { LOOKS } from './looks';

/** Draws a piece that is in no game, as an editor does before it is put down. */
export function drawAtRest(
  { brush, glows }: Pick<Sitting, 'brush' | 'glows'>,
  piece: Piece,
  index: number,
  time: number,
): void {
  const { center, yaw } = piece;
  const look = LOOKS[piece.kind];
  brush.place(center, yaw);
  look.draw({
    brush,
    glows,
    piece,
    color: COLORS[look.face.color],
    index,
    center,
    yaw,
    status: 'idle',
    age: Infinity,
    time,
    heading: yaw,
    toPlayer: yaw,
  });
}
