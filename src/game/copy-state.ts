// V8 gives each spread copy a layout of its own, and a step that meets many layouts runs slowly. So every state, and
// every piece's, is made here, with all of its fields in one order.
import { copyHero } from '../hero/hero';
import type { Vec3 } from '../math/vector';
import type { GameState, PieceState } from './state';

export const copyState = (state: GameState): GameState => ({
  step: state.step,
  hero: copyHero(state.hero),
  hands: state.hands,
  pieces: state.pieces.slice(),
  act: state.act,
  actSince: state.actSince,
  floodSince: state.floodSince,
  foothold: state.foothold,
  coins: state.coins,
  gems: state.gems,
  falls: state.falls,
  outcome: state.outcome,
  checkpoint: state.checkpoint,
  safeSpots: state.safeSpots,
  shelter: state.shelter,
  idleRespawns: state.idleRespawns,
  stranded: state.stranded,
  bubbles: state.bubbles,
  reloadedAt: state.reloadedAt,
});

export const movedPiece = (now: PieceState, center: Vec3, yaw: number): PieceState => ({
  center,
  yaw,
  status: now.status,
  since: now.since,
  lateBy: now.lateBy,
  count: now.count,
  heldBy: now.heldBy,
  travel: now.travel,
  isFirm: now.isFirm,
  velocity: now.velocity,
});

export const changedPiece = (now: PieceState, changes?: Partial<PieceState>): PieceState =>
  Object.assign(movedPiece(now, now.center, now.yaw), changes);
