import type { Vec3 } from '../../math/vector';
import type { Piece, PieceKind } from '../course';
import type { Behaviour } from './behaviour';
import { checkpoint } from './checkpoint';
import { coin } from './coin';
import { crumble } from './crumble';
import { enemy } from './enemy';
import { goal } from './goal';
import { ledge, platform } from './platforms';
import { spikes } from './spikes';
import { spring } from './spring';
import { gate, gateSwitch } from './switch';
import { ball, block } from './toys';

export const PIECE_KINDS: Record<PieceKind, Behaviour> = {
  platform,
  slider: platform,
  lift: platform,
  orbiter: platform,
  crumble,
  ledge,
  spring,
  block,
  ball,
  coin,
  checkpoint,
  spikes,
  enemy,
  switch: gateSwitch,
  gate,
  goal,
};

/** A piece with its kind's size and solidity, unless `details` says otherwise. */
export function makePiece(kind: PieceKind, center: Vec3, details: Partial<Piece> = {}): Piece {
  const { solid, size } = PIECE_KINDS[kind];
  return { kind, solid, center, size: [...size], yaw: 0, ...details };
}
