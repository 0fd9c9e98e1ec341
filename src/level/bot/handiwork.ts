// The moves of a player who steers with one hand and helps with the other, written as scripts.
import type { Piece } from '../../game/course';
import { handleAt, trackOf } from '../../game/hands/handle';
import { SAMPLING } from '../../game/hands/record';
import type { GameState, PieceState } from '../../game/state';
import { isGrounded, type Hero } from '../../hero/hero';
import { NO_INTENT, type HandInput, type Intent } from '../../hero/intent';
import { BODY, RUN, stepsIn } from '../../hero/tuning';
import { add, distance, flatDistance, lerp, subtract, type Vec3 } from '../../math/vector';
import type { Policy } from '../pieces/fitting';
import type { Foothold } from '../plan/plan';
import { isOnTarget } from './landing';
import { Thumbs } from './thumbs';

/** An unhurried arm. */
export const PACE = {
  /** From wherever it was to where it is needed. */
  reachS: 0.5,
  /** Between one thing and the next, such as arriving and closing. */
  pauseS: 0.15,
  /** Its mean speed along a track. At the middle it goes half as fast again. */
  meanMPerS: 0.45,
} as const;

const CORRECTIONS = 3;
const HOME_M = 1e-6;
const NEAR_M = 0.05;
const LONGEST_WAIT_S = 4;
/** A hop needs no run-up if it is shorter than this. */
const STANDING_HOP_M = 0.36;
const RUN_UP_STEPS = 5;
const LEAST_AIR_STEPS = 8;

/** Part of a script. It yields the input of each step, and returns whether it worked. */
export type Deed = Generator<Intent, boolean>;

/** What a script sees, and the hand that it moves. The bot's hand never leaves the piece's track. */
export class Handiwork {
  private hand: HandInput | null = null;

  constructor(
    public state: GameState,
    readonly piece: Piece,
    private readonly pieces: Piece[],
  ) {}

  get hero(): Hero {
    return this.state.hero;
  }

  /** The state of the piece that is being worked. */
  get now(): PieceState {
    return this.state.pieces[this.pieces.indexOf(this.piece)];
  }

  input(more: Partial<Intent> = {}): Intent {
    return { ...NO_INTENT, ...more, ...(this.hand && { hands: [null, this.hand] }) };
  }

  /** Puts the hand somewhere, only by moves that a live hand's sampling keeps, even once they are rounded. */
  place(at: Vec3): void {
    if (!this.hand || this.state.step % SAMPLING.everySteps !== 0) return;
    if (distance(at, this.hand.at) >= 2 * SAMPLING.stillM) this.hand = { ...this.hand, at };
  }

  *wait(seconds: number): Deed {
    for (let step = 0; step < stepsIn(seconds); step++) yield this.input();
    return true;
  }

  *until(isSo: () => boolean, mostS = LONGEST_WAIT_S): Deed {
    for (let step = 0; step < stepsIn(mostS) && !isSo(); step++) yield this.input();
    return isSo();
  }

  /** Brings the open hand to a point. */
  *reach(at: Vec3): Deed {
    yield* this.wait(PACE.reachS);
    this.hand = { at, isClosed: false };
    return yield* this.wait(PACE.pauseS);
  }

  *setClosed(isClosed: boolean): Deed {
    this.hand &&= { ...this.hand, isClosed };
    return yield* this.wait(PACE.pauseS);
  }

  withdraw(): void {
    this.hand = null;
  }

  /** Moves the hand in a straight line, easing in and out. */
  *move(to: Vec3): Deed {
    const from = this.hand?.at ?? to;
    const steps = stepsIn(distance(from, to) / PACE.meanMPerS) + 1;
    for (let step = 1; step <= steps + SAMPLING.everySteps; step++) {
      const share = Math.min(1, step / steps);
      this.place(lerp(from, to, share * share * (3 - 2 * share)));
      yield this.input();
    }
    return true;
  }

  /** Waits for what the hand moves to get to a point, and makes up for a hand that is not quite where it seems. */
  *bring(moved: () => Vec3, to: Vec3, nearM: number): Deed {
    const isThere = (): boolean => distance(moved(), to) <= nearM;
    for (let tries = 0; tries < CORRECTIONS && this.hand; tries++) {
      if (yield* this.until(isThere, PACE.reachS)) return true;
      yield* this.move(add(this.hand.at, subtract(to, moved())));
    }
    return isThere();
  }

  /** Takes hold of the handle and draws it to the end of its track. */
  *pull(): Deed {
    const [handle, { to }] = [(): Vec3 => handleAt(this.piece, this.now), trackOf(this.piece)];
    yield* this.reach(handle());
    yield* this.setClosed(true);
    yield* this.move(to);
    return yield* this.bring(handle, to, HOME_M);
  }

  /** The same for a piece that then stays in place, unless that has been done. */
  *pullHome(): Deed {
    if (this.now.travel === 1) return true;
    const isHome = yield* this.pull();
    yield* this.setClosed(false);
    this.withdraw();
    return isHome;
  }

  /** Walks straight to a point. `meanwhile` is called before each step. */
  *walk(to: Vec3, meanwhile?: () => void): Deed {
    const thumbs = new Thumbs();
    const mostSteps = stepsIn(LONGEST_WAIT_S);
    for (let step = 0; step < mostSteps && this.hero.feet[1] > to[1] - BODY.heightM; step++) {
      if (flatDistance(this.hero.feet, to) < NEAR_M && isGrounded(this.hero)) return true;
      meanwhile?.();
      yield this.input(thumbs.towards(this.hero, to, 1));
    }
    return false;
  }

  isOn(hold: Foothold): boolean {
    const { hero, pieces } = this;
    return hold.piece
      ? hero.piece === pieces.indexOf(hold.piece)
      : hero.piece === null && isOnTarget(hero, hold);
  }

  /** Jumps to a foothold, steering all the way, and comes to rest there. */
  *hop(to: Foothold): Deed {
    const thumbs = new Thumbs();
    const pressAt = flatDistance(this.hero.feet, to.at) > STANDING_HOP_M ? RUN_UP_STEPS : 0;
    for (let step = 0, airSteps = 0; step < stepsIn(LONGEST_WAIT_S); step++) {
      if (!isGrounded(this.hero)) airSteps++;
      else if (airSteps >= LEAST_AIR_STEPS) return this.isOn(to);
      const stick = thumbs.towards(this.hero, to.at, RUN.airControl);
      yield this.input({ ...stick, jump: thumbs.jump(this.hero, step === pressAt) });
    }
    return false;
  }

  /** Goes to a foothold on foot if that is how the way was planned, and else with a hop. */
  *go(type: 'walk' | 'jump', to: Foothold): Deed {
    return type === 'jump' ? yield* this.hop(to) : (yield* this.walk(to.at)) && this.isOn(to);
  }
}

/** Plays a script as a policy, one input each time that it is asked. */
export function scripted(piece: Piece, pieces: Piece[], script: (work: Handiwork) => Deed): Policy {
  let playing: { work: Handiwork; deed: Deed } | undefined;
  return (state) => {
    if (!playing) {
      const work = new Handiwork(state, piece, pieces);
      playing = { work, deed: script(work) };
    }
    playing.work.state = state;
    return playing.deed.next().value ?? false;
  };
}
