import type { Vec3 } from '../../math/vector';
import type { Piece } from '../course';
import type { Behaviour, Role } from './behaviour';
import { bridge } from './bridge';
import { brute } from './brute';
import { catapult } from './catapult';
import { chaser } from './chaser';
import { checkpoint } from './checkpoint';
import { cloud } from './cloud';
import { coin } from './coin';
import { crate } from './crate';
import { crumble } from './crumble';
import { cushion } from './cushion';
import { drawbridge } from './drawbridge';
import { drawer } from './drawer';
import { enemy } from './enemy';
import { flag } from './flag';
import { gem } from './gem';
import { goal } from './goal';
import { key } from './key';
import { PIECE_NAMES, type PieceKind } from './names';
import { opening } from './opening';
import { palm } from './palm';
import { ledge, movingPlatform, platform } from './platforms';
import { spikes } from './spikes';
import { spring } from './spring';
import { gate, gateSwitch } from './switch';
import { target } from './target';
import { ball, block } from './toys';
import { vine } from './vine';
import { zipline } from './zipline';

export const PIECE_KINDS: Record<PieceKind, Behaviour> = {
  platform,
  slider: movingPlatform,
  lift: { ...movingPlatform, alsoCalled: ['elevator'] },
  orbiter: movingPlatform,
  crumble,
  ledge,
  spring,
  vine,
  cushion,
  bridge,
  zipline,
  palm,
  drawer,
  crate,
  drawbridge,
  catapult,
  cloud,
  target,
  opening,
  block,
  ball,
  coin,
  gem,
  key,
  checkpoint,
  spikes,
  enemy,
  chaser,
  brute,
  switch: gateSwitch,
  gate,
  flag,
  goal,
};

export const roleOf = ({ kind }: Pick<Piece, 'kind'>): Role => PIECE_KINDS[kind].role;

export const kindsWithRole = (...roles: Role[]): PieceKind[] =>
  PIECE_NAMES.filter((kind) => roles.includes(PIECE_KINDS[kind].role));

/** A piece with its kind's size and solidity, unless `details` says otherwise. */
export function makePiece(kind: PieceKind, center: Vec3, details: Partial<Piece> = {}): Piece {
  const { solid, size } = PIECE_KINDS[kind];
  return { kind, solid, center, size: [...size], yaw: 0, ...details };
}
