import { STEPS_PER_SECOND } from '../../hero/tuning';
import type { Vec3 } from '../../math/vector';
import type { World } from '../../physics/world';
import type { Assists, Course } from '../course';
import type { GameEvent, GameState, PieceState, RespawnCause } from '../state';

/** What the rules read and change during one step. */
export interface Play {
  readonly course: Course;
  readonly world: World;
  readonly assists: Assists;
  /** A stored run is played by the rules that it was made with. */
  readonly rulesVersion: number;
  readonly state: GameState;
  readonly events: GameEvent[];
  /** The hero's feet when the step began. */
  readonly feetBefore: Vec3;
  /** Set by whatever hurts the hero on this step. */
  harm: RespawnCause | null;
}

/** A kind of piece: its defaults and its rules. Each rule is given the piece's index. */
export interface Behaviour {
  size: Vec3;
  solid: boolean;
  /** A loose rigid body, which the rules never see. */
  toy?: boolean;
  /** It goes away, so it is no safe spot to come back to. */
  unsafe?: boolean;
  /** On every step that the hero's body touches its box. */
  touch?(play: Play, index: number): void;
  /** Before the hero moves, on every step that its status is not `idle`. */
  tick?(play: Play, index: number): void;
  /** When a bubble hits it. The bubble pops. */
  shot?(play: Play, index: number): void;
}

export function setStatus({ state }: Play, index: number, status: PieceState['status']): void {
  state.pieces[index] = { ...state.pieces[index], status, since: state.step };
}

export function secondsInStatus({ state }: Play, index: number): number {
  return (state.step - state.pieces[index].since) / STEPS_PER_SECOND;
}

export function hurt(play: Play, cause: RespawnCause): void {
  if (!play.assists.noHazards && !play.state.shelter) play.harm ??= cause;
}
