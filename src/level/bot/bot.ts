import type { Game } from '../../game/game';
import { quantise } from '../../game/run';
import type { GameEvent, GameState } from '../../game/state';
import type { Hero, Support } from '../../hero/hero';
import type { Intent } from '../../hero/intent';
import type { Vec3 } from '../../math/vector';

/** One step of play: what was asked, and where that left the hero. */
export interface Frame {
  intent: Intent;
  feet: Vec3;
  support: Support;
  crouching: boolean;
}

interface Mark {
  state: GameState;
  frames: number;
}

export const isHurt = (events: GameEvent[]): boolean => events.some(({ type }) => type === 'respawn');

/** Plays the real game with a player's inputs and nothing else, and can take back what went wrong. */
export class Bot {
  readonly frames: Frame[] = [];

  constructor(readonly game: Game) {}

  get hero(): Hero {
    return this.game.state.hero;
  }

  get hasFinished(): boolean {
    return this.game.state.outcome === 'finished';
  }

  step(wanted: Intent): GameEvent[] {
    const intent = quantise(wanted);
    const events = this.game.step(intent);
    const { feet, support, crouching } = this.hero;
    this.frames.push({ intent, feet: [feet[0], feet[1], feet[2]], support, crouching });
    return events;
  }

  mark(): Mark {
    return { state: this.game.save(), frames: this.frames.length };
  }

  rewind({ state, frames }: Mark): void {
    this.game.restore(state);
    this.frames.length = frames;
  }
}
