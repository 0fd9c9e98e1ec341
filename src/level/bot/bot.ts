import type { Game } from '../../game/game';
import { quantise } from '../../game/run';
import type { GameEvent, GameState } from '../../game/state';
import type { Hero, Support } from '../../hero/hero';
import type { Intent } from '../../hero/intent';
import type { Vec3 } from '../../math/vector';

/** One step of play: what was asked, and where that left the hero. */
export interface Step {
  intent: Intent;
  feet: Vec3;
  support: Support;
  crouching: boolean;
  facing: number;
  /** The index of the piece that it stood on, held, or was thrown by. */
  using: number | null;
}

interface Mark {
  state: GameState;
  steps: number;
}

export const isHurt = (events: GameEvent[]): boolean => events.some(({ type }) => type === 'respawn');

/** Plays the real game with a player's inputs and nothing else, and can take back what went wrong. */
export class Bot {
  readonly steps: Step[] = [];

  private readonly act: number;

  constructor(readonly game: Game) {
    this.act = game.state.act;
  }

  get hero(): Hero {
    return this.game.state.hero;
  }

  /** Whether the act in which it began is over. */
  get hasFinished(): boolean {
    return this.game.state.outcome === 'finished' || this.game.state.act !== this.act;
  }

  step(wanted: Intent): GameEvent[] {
    const intent = quantise(wanted);
    const events = this.game.step(intent);
    const { feet, support, crouching, facing, piece } = this.hero;
    const launch = events.find(({ type }) => type === 'launch');
    const using = launch && 'piece' in launch ? launch.piece : piece;
    this.steps.push({ intent, feet: [feet[0], feet[1], feet[2]], support, crouching, facing, using });
    return events;
  }

  mark(): Mark {
    return { state: this.game.save(), steps: this.steps.length };
  }

  rewind({ state, steps }: Mark): void {
    this.game.restore(state);
    this.steps.length = steps;
  }
}
