import type { Course } from '../../game/course';
import { Game } from '../../game/game';
import { secondsOf } from '../../game/run';
import { carryOver } from '../../game/start';
import type { GameState } from '../../game/state';
import { createHero, isGrounded } from '../../hero/hero';
import type { Intent } from '../../hero/intent';
import { stepsIn } from '../../hero/tuning';
import { seededRandom } from '../../math/random';
import type { Vec3 } from '../../math/vector';
import type { Fit } from '../fit-result';
import type { Job } from '../job';
import { isRestful, legsIn, startOfAct, type Move } from '../plan/plan';
import { Errors, HUMAN } from './errors';
import { jump, lineUp } from './jump';
import { Person, type Controls } from './person';
import { firstOwed, wayBack } from './recover';
import { use } from './use';
import { scramble, walk } from './walk';

/** A move of the main way that went wrong. */
export interface Miss {
  /** The index of the level's route. */
  route: number;
  act: number;
  move: Move;
}

/** One go at a course. */
export interface Go {
  /** The jumps of the main way that were taken, and how many of them landed at the first attempt. */
  jumps: number;
  landedFirst: number;
  misses: Miss[];
  seconds: number;
  /** The time of each move's last attempt alone: that of a go with no miss. */
  cleanSeconds: number;
  /** Where it gave up, and was put further on so that the rest is still measured. Empty if it reached the goal unaided. */
  gaveUp: Vec3[];
  /** Its inputs, which replay to the goal unless it gave up or took misses back. */
  intents: Intent[];
}

export interface GoOptions {
  controls: Controls;
  seed: number;
  /** A miss is taken back, where it would be played out. That is much quicker, and only `cleanSeconds` then counts. */
  takesBackMisses?: boolean;
}

/** Counts bound a go, so that a course too hard for it still ends. */
const MOST = { missesOfMove: 8, missesInAct: 40, fallSteps: stepsIn(4) } as const;

/** It does not go back for a missed coin, and its time is wanted even when that is over the limit. */
export const courseForStandIn = (course: Course): Course => ({
  ...course,
  rules: { ...course.rules, collectAll: false, timeLimitS: undefined },
});

/** Null if the move went well. A jump that failed before its take-off does not count as taken. */
function attempt(person: Person, move: Move, next?: Move): { wasJump: boolean } | null {
  if (move.type === 'ride') return null;
  if (move.type === 'jump')
    return !lineUp(person, move) ? { wasJump: false } : jump(person, move) ? null : { wasJump: true };
  const stops = next?.type !== 'walk' && next?.type !== 'crawl';
  const isMade =
    move.type === 'use' ? use(person, move) : walk(person, move.to, { crouch: move.type === 'crawl', stops });
  return isMade ? null : { wasJump: false };
}

/** The stand-in's play of one act. */
class ActPlayer {
  private readonly moves: Move[];
  private readonly routes: number[];
  private readonly act: number;
  private readonly missed: number[];
  private readonly jumped = new Set<number>();
  private readonly cleanSteps: number[];
  /** The game as it was before each move that starts from rest. */
  private readonly saves = new Map<number, GameState>();

  constructor(
    private readonly job: Job,
    private readonly basis: Fit['basis'],
    private readonly person: Person,
    private readonly go: Go,
  ) {
    this.act = person.game.state.act;
    const legs = legsIn(basis.plan.legs, this.act);
    this.moves = legs.flatMap(({ moves }) => moves);
    this.routes = legs.flatMap(({ moves, task }) => moves.map(() => task.index));
    this.missed = this.moves.map(() => 0);
    this.cleanSteps = this.moves.map(() => 0);
  }

  private tryMove(index: number): boolean {
    const { person, go, moves } = this;
    const [move, begun] = [moves[index], person.game.state.step];
    if (isRestful(move.from) && isGrounded(person.bot.hero)) this.saves.set(index, person.game.save());
    person.beginMove(this.missed[index]);
    const miss = attempt(person, move, moves[index + 1]);
    if (move.type === 'jump' && (!miss || miss.wasJump) && !this.jumped.has(index)) {
      this.jumped.add(index);
      go.jumps++;
      go.landedFirst += Number(!miss);
    }
    if (!miss) this.cleanSteps[index] = person.game.state.step - begun;
    else go.misses.push({ route: this.routes[index], act: this.act, move });
    this.missed[index] += Number(!!miss);
    return !miss;
  }

  private takeBack(index: number): number {
    let from = index;
    while (from > 0 && !this.saves.has(from)) from--;
    const saved = this.saves.get(from);
    if (saved) this.person.game.restore(saved);
    return from;
  }

  /** Lets the fall end, and makes its way back. Gives the move to go on with, or null if it found no way. */
  private recover(index: number): number | null {
    const { job, person, basis, moves } = this;
    const { game, bot } = person;
    const snags: Vec3[] = [];
    for (let tries = 0; tries < MOST.missesOfMove && !bot.hasFinished; tries++) {
      for (let step = 0; step < MOST.fallSteps && !isGrounded(bot.hero); step++) person.pause(1);
      person.look();
      const owed = Math.min(moves.length - 1, firstOwed(game, basis.plan, basis.trinkets, index));
      const way = wayBack(job, basis.plan, game, moves, owed, snags);
      if (!way) {
        scramble(person);
        continue;
      }
      const isMade = (move: Move, at: number): boolean => {
        person.beginMove(tries);
        return bot.hasFinished || !attempt(person, move, way.moves[at + 1]);
      };
      const failed = way.moves.find((move, at) => !isMade(move, at));
      if (!failed) return way.resumeAt;
      // The room's own jumps are not proved, so one that fails twice is taken to be too hard.
      if (failed.type === 'jump' && !failed.to.piece && !failed.from.piece && tries % 2 === 1)
        snags.push(failed.to.at);
    }
    return bot.hasFinished ? index : null;
  }

  /** Puts the hero where it can next rest after a move, as if that had been made. */
  private giveUp(index: number): number {
    const { game } = this.person;
    let last = Math.min(index, this.moves.length - 1);
    this.go.gaveUp.push(this.moves[last].from.at);
    while (last < this.moves.length - 1 && !isRestful(this.moves[last].to)) last++;
    game.state.hero = createHero(this.moves[last].to.at);
    game.state.floodSince = game.state.step;
    return last + 1;
  }

  play(takesBackMisses: boolean): void {
    const { person, go, moves } = this;
    person.pause(stepsIn(HUMAN.lookS.act));
    const missesBefore = go.misses.length;
    let ends = 0;
    for (let index = 0; !person.bot.hasFinished;) {
      if (go.misses.length - missesBefore > MOST.missesInAct || ends > 2) {
        go.gaveUp.push(person.bot.hero.feet);
        skipAct(person.game, this.basis.plan);
        break;
      }
      if (index === moves.length) {
        // The flag is still locked, or was not quite touched.
        ends++;
        index = (takesBackMisses ? this.takeBack(0) : this.recover(index)) ?? index;
      } else if (this.tryMove(index)) index++;
      else if (this.missed[index] >= MOST.missesOfMove) index = this.giveUp(index);
      else index = (takesBackMisses ? this.takeBack(index) : this.recover(index)) ?? this.giveUp(index);
    }
    go.cleanSeconds += HUMAN.lookS.act + secondsOf(this.cleanSteps.reduce((sum, steps) => sum + steps, 0));
  }
}

/** Plays a course through the real game as a person might. It knows the way, but none of the bot's inputs. */
export function haveGo(
  job: Job,
  fit: Pick<Fit, 'course' | 'basis'>,
  { controls, seed, takesBackMisses = false }: GoOptions,
): Go {
  const game = new Game(courseForStandIn(fit.course), job.world);
  const errors = new Errors(seededRandom(job.seed, seed, Number(controls === 'keys')));
  const go: Go = {
    jumps: 0,
    landedFirst: 0,
    misses: [],
    seconds: 0,
    cleanSeconds: 0,
    gaveUp: [],
    intents: [],
  };
  while (game.state.outcome === 'playing') {
    const person = new Person(game, errors, controls);
    new ActPlayer(job, fit.basis, person, go).play(takesBackMisses);
    for (const { intent } of person.bot.steps) go.intents.push(intent);
  }
  return { ...go, seconds: secondsOf(game.state.step) };
}

/** Begins the next act at its flag, or ends the game. */
function skipAct(game: Game, plan: Fit['basis']['plan']): void {
  const { state, course } = game;
  const act = state.act + 1;
  if (act === plan.acts.length) state.outcome = 'finished';
  else {
    const hero = createHero(startOfAct(plan, act).at);
    game.restore(
      carryOver({ ...state, act, hero, foothold: 0, floodSince: state.step, safeSpots: [] }, course),
    );
  }
}
