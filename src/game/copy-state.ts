// V8 gives each spread copy a layout of its own, and a step that meets many layouts runs slowly. So every state, and
// every piece's, is made here, with all of its fields in one order.
import { copyHero } from '../hero/hero';
import type { Vec3 } from '../math/vector';
import type { GameState, PieceState } from './state';

function refilled<Item>(spare: Item[], items: Item[]): Item[] {
  for (let at = 0; at < items.length; at++) spare[at] = items[at];
  return spare;
}

/** `spare` is an earlier copy in the same course, which is finished with. Its list of pieces is used again. */
export const copyState = (state: GameState, spare?: GameState): GameState => ({
  step: state.step,
  hero: copyHero(state.hero),
  hands: state.hands,
  pieces: spare ? refilled(spare.pieces, state.pieces) : state.pieces.slice(),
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
