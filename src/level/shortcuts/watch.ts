import type { Course } from '../../game/course';
import type { Game } from '../../game/game';
import { isInUse } from '../../game/pieces/key';
import type { GameEvent, GameState } from '../../game/state';
import type { Intent } from '../../hero/intent';
import { distance } from '../../math/vector';
import { Bot, isHurt } from '../bot/bot';
import { AT_PLACE_M, type Duty } from '../plan/duties';
import type { Plan } from '../plan/plan';

export type StateTest = (state: GameState) => boolean;

/** Tells whether the hero is doing a duty on this step. */
export function watchDuty(course: Course, plan: Plan, duty: Duty): StateTest {
  const { act } = plan.legs[duty.leg].task;
  if (duty.type === 'place')
    return (state) => state.act === act && distance(state.hero.feet, duty.at) <= AT_PLACE_M;
  const indices = duty.pieces.map((piece) => course.pieces.indexOf(piece));
  if (duty.type === 'gate') return ({ pieces }) => indices.some((index) => pieces[index].status === 'gone');
  return (state) => indices.some((index) => isInUse(state, index));
}

/** A bot that notices when it is hurt, or does what it is trying to leave out. */
export class Scout extends Bot {
  /** The first of its steps on which that happened. */
  private spoiltAt = Infinity;
  /** With those that were taken back. */
  stepsPlayed = 0;

  constructor(
    game: Game,
    private readonly isBarred: StateTest,
  ) {
    super(game);
  }

  get isSpoilt(): boolean {
    return this.spoiltAt < this.steps.length;
  }

  override step(wanted: Intent): GameEvent[] {
    if (!this.isSpoilt) this.spoiltAt = Infinity;
    this.stepsPlayed++;
    const events = super.step(wanted);
    if (isHurt(events) || this.isBarred(this.game.state))
      this.spoiltAt = Math.min(this.spoiltAt, this.steps.length - 1);
    return events;
  }
}
