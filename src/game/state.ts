import type { Hero, HeroEvent } from '../hero/hero';
import type { HandInput, Pair } from '../hero/intent';
import type { Vec3 } from '../math/vector';

export type { Shot } from '../hero/intent';

/** The left hand, or the right. */
export type Side = 0 | 1;

/** A hand as the rules see it. Replaced on every step. */
export interface HandState {
  /** It follows the input smoothly, and waits out a glitch. */
  at: Vec3;
  velocity: Vec3;
  isClosed: boolean;
  /** What was last asked of it. */
  input: HandInput;
  /** The steps for which the input has been too far away to be believed. */
  doubtSteps: number;
}

/** Replaced when it changes, never changed in place, so that saved states can share it. */
export interface PieceState {
  center: Vec3;
  yaw: number;
  /**
   * `active`: a stone shaking or rebounding, a checkpoint lit, a switch down, an enemy stunned.
   * `gone`: a coin taken, a stone fallen, an enemy stomped, a gate open.
   * `locked`: a goal or a flag that waits for keys, coins or enemies.
   * `away`: it belongs to another act.
   */
  status: 'idle' | 'active' | 'gone' | 'locked' | 'away';
  /** The step on which it took this status. */
  since: number;
  /** The steps by which stuns have put it behind its motion. */
  lateBy?: number;
  /** The hits that an enemy has taken. On a timed switch, 1 once the hero has beaten its clock. */
  count?: number;
  /** The hand that is working it. */
  heldBy?: Side;
  /** How far along its track its handle is, from 0 to 1. */
  travel?: number;
  /** False while the hero would fall through it. */
  isFirm?: boolean;
  /** For one that follows a hand. */
  velocity?: Vec3;
}

/** Whether a piece can be seen and touched. */
export const isPresent = ({ status }: Pick<PieceState, 'status'>): boolean =>
  status !== 'gone' && status !== 'away';

/** A shot in flight. Replaced on every step. */
export interface Bubble {
  /** The step on which it was fired, which no other bubble shares. */
  firedAt: number;
  center: Vec3;
  velocity: Vec3;
  bounces: number;
}

/** All that changes during play, as plain data that can be copied and put back. */
export interface GameState {
  step: number;
  hero: Hero;
  hands: Pair<HandState>;
  /** In the order of the course's pieces. */
  pieces: PieceState[];
  /** The index of the current act, and the step on which it began. */
  act: number;
  actSince: number;
  /** The step from which the act's flood has been rising. */
  floodSince: number;
  /** Which of the act's footholds the hero should make for; -1 for its way back up. */
  foothold: number;
  coins: number;
  gems: number;
  /** The times that the hero left the world. */
  falls: number;
  outcome: 'playing' | 'finished' | 'out-of-time';
  /** The index of the checkpoint last touched. */
  checkpoint: number | null;
  /** Where the hero lately stood on ground that stays put, newest first. */
  safeSpots: readonly Vec3[];
  /** Where the hero last appeared, until it moves off. Nothing harms it there. */
  shelter: Vec3 | null;
  /** Respawns since the player last did anything. Each tries the next spot, so none can loop. */
  idleRespawns: number;
  /** There is no ground to come back to, so the hero hovers at the start until there is. */
  stranded: boolean;
  bubbles: readonly Bubble[];
  /** The first step on which the blaster can fire again. */
  reloadedAt: number;
}

export type RespawnCause = 'fall' | 'pit' | 'spikes' | 'enemy' | 'lava' | 'flood' | 'hail' | 'crushed';

/** What can happen to a piece. Kinds of piece share these, and so share their sounds and sparks. */
export const PIECE_EVENTS = [
  // It is taken, or reached.
  'coin',
  'gem',
  'key',
  'checkpoint',
  'goal',
  // A flag is reached, and the next act begins.
  'act',
  // It throws the hero; the hero takes hold of it; the hero lets go.
  'launch',
  'hold',
  'release',
  // An enemy is beaten, survives a stomp, is stunned by a bubble, or notices the hero.
  'stomp',
  'hit',
  'stun',
  'notice',
  // A stone begins to give way, falls, and is back.
  'shake',
  'collapse',
  'rebuild',
  // A switch is pressed; a gate opens; a timed switch ticks; its gate shuts.
  'switch',
  'gate',
  'tick',
  'shut',
  // The hero reaches a locked goal or flag; it opens.
  'locked',
  'unlock',
  // A hand begins to work it, and stops; it comes fully into place.
  'grip',
  'drop',
  'latch',
  // A hand knocks an enemy, or gets in the way of hail.
  'flick',
  'shield',
] as const;

export type GameEvent =
  | HeroEvent
  | { type: (typeof PIECE_EVENTS)[number]; piece: number }
  /** `kick` is a toy struck by the hero or a bubble, or thrown, and comes from `ToyPlay`. */
  | { type: 'shot' | 'bounce' | 'pop' | 'kick'; at: Vec3 }
  | { type: 'respawn'; cause: RespawnCause; from: Vec3 }
  /** One of the last seconds of a time limit begins. */
  | { type: 'countdown'; secondsLeft: number }
  | { type: 'out-of-time' };
