import { StepClock } from '../../game/clock';
import { copyState } from '../../game/copy-state';
import type { Assists, Course } from '../../game/course';
import { Game } from '../../game/game';
import type { Help } from '../../game/hands/at-work';
import { countCoins } from '../../game/pieces/coin';
import { intentsOf, RunRecorder, shotsOf, type Run } from '../../game/run';
import type { GameEvent, GameState, Shot } from '../../game/state';
import { ToyPlay } from '../../game/toy-play';
import type { Hero } from '../../hero/hero';
import { NO_INTENT, type Intent } from '../../hero/intent';
import type { ToyPose } from '../../physics/toys';
import type { World } from '../../physics/world';
import type { Frame } from '../../view/frame';

/** Gives what is done on the step after `state`. */
export type Driver = (state: GameState) => [Intent, Shot?];

/** A second hero that only shows a way. */
export interface Companion {
  previous: Hero;
  current: Hero;
  help?: Help;
  isDone: boolean;
  /** For a rival: the step on which it began each act that it has reached. */
  acts?: readonly number[];
  step(): void;
}

export function driverOf(run: Run): Driver {
  const [intents, shots] = [intentsOf(run), shotsOf(run)];
  return ({ step }) => [intents.at(step) ?? NO_INTENT, shots.get(step)];
}

const joined = (events: GameEvent[], more: readonly GameEvent[]): GameEvent[] =>
  more.length > 0 ? events.concat(more) : events;

/** One go at a course: the game, its toys and its ghost, stepped by drawn frames and recorded. */
export class Play {
  ghost: Companion | null = null;
  readonly recorder: RunRecorder;
  private game: Game;
  private toys: ToyPlay;
  private previous: GameState;
  private blend = 0;
  private readonly clock = new StepClock();

  constructor(
    course: Course,
    private readonly world: World,
    readonly assists: Assists = {},
    private readonly rulesVersion?: number,
  ) {
    this.game = new Game(course, world, { assists, rulesVersion });
    this.toys = new ToyPlay(course, world);
    this.recorder = new RunRecorder(course, rulesVersion);
    this.previous = this.game.save();
  }

  get course(): Course {
    return this.game.course;
  }

  get state(): GameState {
    return this.game.state;
  }

  get toyPoses(): ToyPose[] {
    return this.toys.poses;
  }

  get coins(): { got: number; total: number } {
    return { got: this.state.coins, total: countCoins(this.course) };
  }

  get frame(): Omit<Frame, 'seconds'> {
    const { previous, state: current, blend } = this;
    // A rival in another act would walk on pieces that are not there.
    const isInThisAct = !this.ghost?.acts || this.ghost.acts.length - 1 === current.act;
    return {
      previous,
      current,
      blend,
      toys: this.toys.poses,
      ghost: (isInThisAct && this.ghost) || undefined,
    };
  }

  advance(frameSeconds: number, drive: Driver): GameEvent[] {
    const { steps, blend } = this.clock.advance(frameSeconds, this.assists.timeScale);
    let events: GameEvent[] = [];
    for (let step = 0; step < steps && this.state.outcome === 'playing'; step++) {
      this.ghost?.step();
      if (this.ghost?.isDone) this.ghost = null;
      this.previous = copyState(this.state, this.previous);
      // Spreading these pairs would make garbage on every step.
      const wanted = drive(this.state);
      const recorded = this.recorder.record(wanted[0], wanted[1]);
      events = joined(events, this.game.step(recorded[0], recorded[1]));
      events = joined(events, this.toys.step(this.state));
    }
    this.blend = this.state.outcome === 'playing' ? blend : 1;
    return events;
  }

  /** Goes on in a mended course. */
  changeCourse(course: Course, state: GameState): void {
    this.toys.dispose();
    this.ghost = null;
    this.game = new Game(course, this.world, { assists: this.assists, rulesVersion: this.rulesVersion });
    this.recorder.course = course;
    this.toys = new ToyPlay(course, this.world);
    this.game.restore(state);
    this.previous = this.game.save();
  }

  dispose(): void {
    this.toys.dispose();
    this.world.setPieces([]);
  }
}
