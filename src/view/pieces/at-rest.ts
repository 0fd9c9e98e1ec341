import type { Piece } from '../../game/course';
import { COLORS } from '../palette';
import type { Sitting } from './look';
import { faceOf, LOOKS } from './looks';
import { styleOf } from './styles';

type Pens = Pick<Sitting, 'brush' | 'glows' | 'worlds'>;

/** A piece that is in no game. */
export function sittingAtRest(pens: Pens, piece: Piece, index: number): Sitting {
  const { kind, center, yaw } = piece;
  return {
    brush: pens.brush,
    glows: pens.glows,
    worlds: pens.worlds,
    piece,
    color: COLORS[faceOf(kind).color],
    style: styleOf(),
    index,
    center,
    yaw,
    status: 'idle',
    age: Infinity,
    count: 0,
    countAge: Infinity,
    grown: 1,
    version: 0,
    change: null,
    time: 0,
    travel: undefined,
    isHeld: false,
    isFirm: undefined,
    state: undefined,
    elapsedS: 0,
    isMoving: false,
    heading: yaw,
    toPlayer: yaw,
    rider: null,
    pieces: [],
    survey: null,
  };
}

/** As an editor shows a piece before it is put down. */
export function drawAtRest(pens: Pens, piece: Piece, index: number, time: number): void {
  pens.brush.place(piece.center, piece.yaw);
  LOOKS[piece.kind].draw({ ...sittingAtRest(pens, piece, index), time });
}
