import { isWaitedFor } from '../../game/acts';
import type { Piece } from '../../game/course';
import type { Game } from '../../game/game';
import { roleOf } from '../../game/pieces/kinds';
import { isPresent } from '../../game/state';
import type { Intent } from '../../hero/intent';
import { BODY, stepsIn } from '../../hero/tuning';
import { distance, raise } from '../../math/vector';
import type { Fit } from '../fit-result';
import type { Job } from '../job';
import { AT_PLACE_M, type Duty } from '../plan/duties';
import { endOf, legsIn, onGround, type Foothold, type Leg } from '../plan/plan';
import type { Site } from '../site/site';
import { reach, type Budget, type Errand } from './reach';
import { watchDuty, type StateTest } from './watch';

/** Each try at an act may play this much of the game, and each switch a part of that. */
const BUDGET_STEPS = { act: stepsIn(400), switch: stepsIn(100) } as const;
const BERTH_M = 0.05;

/** Gets through one act by any way at all, but without doing one duty. */
class ActSolver {
  private readonly act: number;
  private readonly legs: Leg[];
  private readonly limits: Omit<Errand, 'to' | 'isDone'>;
  private intents: Intent[] = [];

  constructor(
    private readonly site: Site,
    private readonly fit: Fit,
    private readonly game: Game,
    private readonly barred?: Duty,
  ) {
    const [{ plan }, { course }] = [fit.basis, fit];
    this.act = game.state.act;
    this.legs = legsIn(plan.legs, this.act);
    const barredPieces = barred?.type === 'pieces' ? barred.pieces : [];
    this.limits = {
      barredPieces,
      known: legsIn([...plan.legs, ...plan.branches], this.act)
        .flatMap(({ moves }) => moves)
        .filter(
          ({ type, from, to, piece }) =>
            type !== 'ride' && !barredPieces.some((each) => [from.piece, to.piece, piece].includes(each)),
        ),
      isBarred: barred ? watchDuty(course, plan, barred) : (): boolean => false,
      isOpen: (at) =>
        at[1] >= (course.rules?.lavaY ?? -Infinity) &&
        (barred?.type !== 'place' || distance(at, barred.at) > AT_PLACE_M + BERTH_M),
    };
  }

  private readonly isOver: StateTest = ({ outcome, act }) => outcome === 'finished' || act > this.act;

  private goTo(to: Foothold, isThere: StateTest, budget: Budget): boolean {
    const { game } = this;
    const isDone: StateTest = (state) => isThere(state) || this.isOver(state);
    if (isDone(game.state)) return true;
    const before = game.save();
    const found = reach(this.site, game, { ...this.limits, to, isDone }, budget);
    if (found) this.intents = [...this.intents, ...found];
    else game.restore(before);
    return !!found;
  }

  /** Takes a key or a coin, beats an enemy, or presses a switch. */
  private fetch(index: number, budget: Budget): boolean {
    const piece = this.fit.course.pieces[index];
    const feet = raise(piece.center, -BODY.heightM / 2);
    const hold = this.limits.known
      .map(({ to }) => to)
      .find(({ at }) => distance(at, feet) < BODY.heightM * 0.6);
    const isTaken: StateTest = ({ pieces }) =>
      roleOf(piece) === 'marker' ? pieces[index].status === 'active' : !isPresent(pieces[index]);
    return this.goTo(hold ?? onGround(feet), isTaken, budget);
  }

  private piecesWhere(isWanted: (piece: Piece) => unknown): number[] {
    const { pieces } = this.fit.course;
    return [...pieces.keys()].filter(
      (index) => isPresent(this.game.state.pieces[index]) && isWanted(pieces[index]),
    );
  }

  /** Presses some switches, takes all that the flag waits for, and makes for the flag. */
  private attempt(switches: number[]): boolean {
    const { course, basis } = this.fit;
    const locks = this.piecesWhere((piece) => isWaitedFor(course, this.act, piece));
    const budget = { steps: BUDGET_STEPS.act };
    for (const index of switches) this.fetch(index, { steps: BUDGET_STEPS.switch });
    const flag = endOf({ start: basis.plan.start, legs: this.legs });
    return locks.every((index) => this.fetch(index, budget)) && this.goTo(flag, this.isOver, budget);
  }

  solve(): Intent[] | null {
    const { game, barred } = this;
    const start = game.save();
    const isCaged = this.legs[this.legs.length - 1].pieces.some((piece) => roleOf(piece) === 'barrier');
    // Whether a caged flag can be reached with no switch is tried once, when nothing is barred.
    if (!(isCaged && barred) && this.attempt([])) return this.intents;
    game.restore(start);
    this.intents = [];
    const shut = barred?.type === 'gate' ? barred.pieces[0].channel : undefined;
    const switches = this.piecesWhere(({ kind, channel }) => kind === 'switch' && channel !== shut);
    return switches.length > 0 && this.attempt(switches) ? this.intents : null;
  }
}

/** The inputs that finish the game's present act without doing `barred`. Null if none were found. */
export const solveAct = ({ site }: Job, fit: Fit, game: Game, barred?: Duty): Intent[] | null =>
  new ActSolver(site, fit, game, barred).solve();
