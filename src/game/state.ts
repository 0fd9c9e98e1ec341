import type { Hero, HeroEvent } from '../hero/hero';
import type { Vec3 } from '../math/vector';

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
}

export type GameEvent =
  | HeroEvent
  | {
      type: 'coin' | 'checkpoint' | 'spring' | 'stomp' | 'crumble' | 'switch' | 'unlock' | 'goal';
      piece: number;
    }
  | { type: 'respawn'; cause: 'fall' | 'spikes' | 'enemy' | 'lava' | 'crushed'; from: Vec3 }
  | { type: 'out-of-time' };
