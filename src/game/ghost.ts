import { copyHero, type Hero } from '../hero/hero';
import { NO_HANDS, type Pair } from '../hero/intent';
import type { World } from '../physics/world';
import { playRun } from './replay';
import type { Run } from './run';
import { startingState } from './start';
import type { HandState } from './state';

/** A run played step by step beside the player, in the same world. Step it before the player's game. */
export class Ghost {
  previous: Hero;
  current: Hero;
  hands: Pair<HandState> = NO_HANDS;
  isDone = false;
  /** The step on which it began each act that it has reached. */
  readonly acts = [0];
  private readonly steps: ReturnType<typeof playRun>;

  constructor(run: Run, world: World) {
    this.previous = this.current = startingState(run.course).hero;
    this.steps = playRun(run, world);
  }

  step(): void {
    const next = this.steps.next();
    this.previous = this.current;
    this.isDone = next.done === true;
    if (next.done) return;
    const { hero, hands, act, actSince } = next.value.state;
    this.current = copyHero(hero);
    this.hands = hands;
    this.acts[act] = actSince;
    if (next.value.events.some(({ type }) => type === 'respawn')) this.previous = this.current;
  }
}
