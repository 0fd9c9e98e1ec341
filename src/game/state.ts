import type { Hero, HeroEvent } from '../hero/hero';
import type { Vec3 } from '../math/vector';

/** Replaced when it changes, never changed in place, so that saved states can share it. */
export interface PieceState {
  center: Vec3;
  yaw: number;
  /**
   * `active`: a crumble shaking, a spring rebounding, a checkpoint lit, a switch down, an enemy stunned.
   * `gone`: a coin taken, a crumble fallen, an enemy stomped, a gate open.
   * `locked`: a goal that waits for the coins.
   */
  status: 'idle' | 'active' | 'gone' | 'locked';
  /** The step on which it took this status. */
  since: number;
  /** The steps by which stuns have put it behind its motion. */
  lateBy?: number;
}

/** A pull of the blaster's trigger, in room space. */
export interface Shot {
  from: Vec3;
  direction: Vec3;
}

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
  /** In the order of the course's pieces. */
  pieces: PieceState[];
  coins: number;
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

export type RespawnCause = 'fall' | 'pit' | 'spikes' | 'enemy' | 'lava' | 'crushed';

export type GameEvent =
  | HeroEvent
  | {
      type: 'coin' | 'checkpoint' | 'spring' | 'stomp' | 'crumble' | 'switch' | 'unlock' | 'goal';
      piece: number;
    }
  /** A crumble falls or is back; a gate opens; the hero reaches a locked goal; a bubble stuns an enemy. */
  | { type: 'collapse' | 'rebuild' | 'gate' | 'locked' | 'stun'; piece: number }
  /** `kick` is a toy struck by the hero or a bubble, and comes from `ToyPlay`. */
  | { type: 'shot' | 'bounce' | 'pop' | 'kick'; at: Vec3 }
  | { type: 'respawn'; cause: RespawnCause; from: Vec3 }
  /** One of the last seconds of a time limit begins. */
  | { type: 'countdown'; secondsLeft: number }
  | { type: 'out-of-time' };
