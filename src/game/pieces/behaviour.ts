import type { Hero } from '../../hero/hero';
import type { Intent } from '../../hero/intent';
import { STEPS_PER_SECOND } from '../../hero/tuning';
import type { Vec3 } from '../../math/vector';
import type { World } from '../../physics/world';
import { changedPiece } from '../copy-state';
import type { Assists, Course, Piece } from '../course';
import type { GameEvent, GameState, PieceState, RespawnCause } from '../state';

/** What the rules read and change during one step. */
export interface Play {
  readonly course: Course;
  readonly world: World;
  readonly assists: Assists;
  /** A stored run is played by the rules that it was made with. */
  readonly rulesVersion: number;
  readonly state: GameState;
  readonly intent: Intent;
  readonly events: GameEvent[];
  /** The hero's feet when the step began. */
  readonly feetBefore: Vec3;
  /** Set by whatever hurts the hero on this step. */
  harm: RespawnCause | null;
  /** Set when a coin is taken or an enemy is beaten, so that the locks are looked at again. */
  hasCleared: boolean;
}

/**
 * What a kind of piece is for. A `stone` is stood on, a `link` is fixed to real things and joins them,
 * a `worked` piece is a link that needs the player's hand, a `marker` ends a route, and a `portal` makes a hole
 * in the room.
 */
export type Role =
  'stone' | 'link' | 'worked' | 'hazard' | 'pickup' | 'marker' | 'barrier' | 'toy' | 'portal';

/** What a piece asks of a hand: to lie open as a platform, to close on a handle, to cover the hero, or to aim. */
export type HandUse = 'palm' | 'handle' | 'shield' | 'shoot';

/** The rules of a piece that the player works. */
export interface Worked {
  use: HandUse;
  /** It is fixed to a real wall, so it can lead only to a place on one. */
  isOnWall?: boolean;
  /** The size of what is solid, if that is not its box. */
  deck?: Vec3;
  /** How far from its box it can be moved through the free room. */
  shiftOf?(piece: Piece): Vec3;
  /** How it differs from other pieces before it is first worked. */
  start?(piece: Piece, course: Course): Partial<PieceState>;
  /** On every step that it is present, after the hands have moved and before the hero does. */
  work(play: Play, index: number): void;
  /** Where a hand should go now. Left out, to its handle. */
  placeOf?(piece: Piece, now: PieceState, hero: Hero): Vec3;
  /** Whether it has no more need of a hand. */
  isDone?(now: PieceState): boolean;
}

/** A kind of piece: its defaults and its rules. Each rule is given the piece's index. */
export interface Behaviour {
  role: Role;
  size: Vec3;
  solid: boolean;
  /** Other words that a designer may try for it, so that the mistake can be pointed out. */
  alsoCalled?: string[];
  /** What a piece of this kind makes no sense without. */
  needs?: 'motion' | 'channel';
  /** It is locked until the act's coins are taken or its enemies beaten, if the course asks for that. */
  endsAct?: boolean;
  /** It can be beaten, and counts for "defeat them all". */
  isFoe?: boolean;
  /** It gives way this long after it is stood on, and stays away for this long. */
  givesWay?: { afterS: number; forS: number };
  /** How high it throws a hero that lands on it. */
  throwsM?(piece: Piece): number;
  /** It goes away, so it is no safe spot to come back to. */
  unsafe?: boolean;
  /** On every step that the hero's body touches its box. */
  touch?(play: Play, index: number): void;
  /** Before the hero moves, on every step that its status is not `idle`. */
  tick?(play: Play, index: number): void;
  /** Before the hero moves, on every step that it is present: for a piece that moves of its own will. */
  roam?(play: Play, index: number): void;
  /** In place of the hero's own step, while the hero holds on to it. */
  carry?(play: Play, index: number): void;
  /** When a bubble hits it. The bubble pops. */
  shot?(play: Play, index: number): void;
  /** When a hand knocks it, in an act that is built for the hand. Left out, that is like a bubble. */
  flick?(play: Play, index: number): void;
  worked?: Worked;
}

export function change({ state }: Play, index: number, changes: Partial<PieceState>): void {
  state.pieces[index] = changedPiece(state.pieces[index], changes);
}

export function setStatus({ state }: Play, index: number, status: PieceState['status']): void {
  state.pieces[index] = changedPiece(state.pieces[index], { status, since: state.step });
}

export function secondsInStatus({ state }: Play, index: number): number {
  return (state.step - state.pieces[index].since) / STEPS_PER_SECOND;
}

export function hurt(play: Play, cause: RespawnCause): void {
  if (!play.assists.noHazards && !play.state.shelter) play.harm ??= cause;
}
