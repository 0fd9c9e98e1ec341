import { copyHero, type Hero } from '../hero/hero';
import type { World } from '../physics/world';
import type { Course } from './course';
import { helpIn, NO_HELP, type Help } from './hands/at-work';
import { playRun } from './replay';
import type { Run } from './run';
import { startingState } from './start';

/** A run played step by step beside the player, in the same world. Step it before the player's game. */
export class Ghost {
  previous: Hero;
  current: Hero;
  help: Help = NO_HELP;
  isDone = false;
  /** The step on which it began each act that it has reached. */
  readonly acts = [0];
  private readonly course: Course;
  private readonly steps: ReturnType<typeof playRun>;

  constructor(run: Run, world: World) {
    this.previous = this.current = startingState(run.course).hero;
    this.course = run.course;
    this.steps = playRun(run, world);
  }

  step(): void {
    const next = this.steps.next();
    this.previous = this.current;
    this.isDone = next.done === true;
    if (next.done) return;
    const { hero, act, actSince } = next.value.state;
    this.current = copyHero(hero);
    this.help = helpIn(this.course, next.value.state);
    this.acts[act] = actSince;
    if (next.value.events.some(({ type }) => type === 'respawn')) this.previous = this.current;
  }
}
