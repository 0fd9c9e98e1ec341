// The ways in which a hand that is worked from a distance goes about each kind of target.
import { lengthOf, shareAlong } from '../../../game/hands/handle';
import type { GameState, Side } from '../../../game/state';
import { isGrounded } from '../../../hero/hero';
import type { HandInput } from '../../../hero/intent';
import type { Aim, Reach } from '../../../input/frame';
import { turnByYaw, yawDirection } from '../../../math/pose';
import { add, addScaled, clamp, distance, dot, raise, subtract, type Vec3 } from '../../../math/vector';
import type { Viewer } from './scene';
import { isOpenHanded, type Target } from './targets';
import { pointAlong, pushAlong, shareUnder } from './tracks';

/** How fast a fully pushed stick moves the hand. The hero runs a little faster. */
const PUSH_M_PER_S = { palm: 0.6, handle: 0.6, shield: 0.9, toy: 2.5 };
/** A pinch from afar moves the hand this many times as far as the fingers go. */
const PINCH_GAIN = 2.5;
/** The hand is asked for no place further than this from where it is, which the rules would take for a glitch. */
const MOST_LEAD_M = 0.2;
/** A palm that is put this near to the start of its track goes right there, where the hero can board it. */
const SNAP_M = 0.15;
/** A handle that is let go is first drawn to where it was asked to be, for at most this long. */
const CATCH_UP = { withinM: 0.006, mostS: 0.7 };
const OPEN_STEPS = 6;
const SWIPE = { fromM: 0.16, seconds: 0.22 };
const PAT = { aboveM: 0.08, bobM: 0.015, everyS: 0.55, leastS: 0.5 };
const TOY_LIFT_M = 0.15;

/** One frame of a grip. */
export interface Holding {
  /** Left out once the player has let go. */
  reach?: Reach;
  /** The grip's target as it is now, if it is still there. */
  target?: Target;
  state: GameState;
  viewer: Viewer;
  seconds: number;
}

export interface Grip {
  /** Where the hand is, or null once the grip is over. */
  follow(holding: Holding): HandInput | null;
  /** The game has been paused, so the next letting go is not the player's wish. */
  interrupt?(): void;
}

/** Keeps the hand to a track. An open hand stays where it is left, so that the same thumb is free to jump. */
class TrackGrip implements Grip {
  /** It runs on past the ends, so that the hand comes back when the pointer does. */
  private share: number;
  private last: Reach | undefined;
  private letGoS = 0;
  private openedAt: number | null = null;
  private isKept = false;
  private hasCarried = false;

  constructor(
    target: Target,
    reach: Reach,
    private readonly side: Side,
    { state, viewer }: Pick<Holding, 'state' | 'viewer'>,
  ) {
    this.share = startingShare(target, reach, state, viewer);
  }

  interrupt(): void {
    this.isKept = true;
    this.last = undefined;
  }

  follow({ reach, target, state, viewer, seconds }: Holding): HandInput | null {
    if (!target) return null;
    if (reach && this.last) this.share += this.moveOf(this.last, reach, target, viewer, seconds);
    if (!reach || reach.push) this.share = clamp(this.share, 0, 1);
    if (reach) [this.isKept, this.letGoS, this.openedAt] = [false, 0, null];
    this.last = reach;
    const now = isOpenHanded(target) ? state.hands[this.side]?.at : target.at;
    const [share, lead] = [now ? shareAlong(target, now) : this.share, MOST_LEAD_M / (lengthOf(target) || 1)];
    const at = pointAlong(target, clamp(this.share, share - lead, share + lead));
    if (isOpenHanded(target)) return this.isOver(target, state) && !reach ? null : { at, isClosed: false };
    if (reach || this.isKept) return { at, isClosed: true };
    this.letGoS += seconds;
    const { heldBy, travel } = state.pieces[target.piece];
    const isThere = heldBy !== undefined && (travel === 1 || distance(at, target.at) < CATCH_UP.withinM);
    if (isThere || this.letGoS > CATCH_UP.mostS) this.openedAt ??= state.step;
    if (this.openedAt === null) return { at, isClosed: true };
    return state.step < this.openedAt + OPEN_STEPS ? { at, isClosed: false } : null;
  }

  /** A palm has done its job once the hero has ridden it and stands somewhere else. */
  private isOver({ piece }: Target, { hero }: GameState): boolean {
    this.hasCarried ||= hero.piece === piece;
    return this.hasCarried && isGrounded(hero) && hero.piece !== piece;
  }

  /** Both aims are seen through the camera as it is now, so a camera that moves never moves the hand. */
  private moveOf(last: Reach, reach: Reach, target: Target, viewer: Viewer, seconds: number): number {
    const lengthM = lengthOf(target) || 1;
    if (reach.push) {
      const speed = PUSH_M_PER_S[target.use as keyof typeof PUSH_M_PER_S];
      return (pushAlong(target, reach.push, viewer.viewYaw) * speed * seconds) / lengthM;
    }
    if (reach.grip && last.grip) {
      const moved = subtract(viewer.pointInRoom(reach.grip), viewer.pointInRoom(last.grip));
      return (PINCH_GAIN * dot(moved, subtract(target.to, target.from))) / (lengthM * lengthM);
    }
    const under = (aim: Aim): number => shareUnder(target, viewer.rayOf(aim));
    return reach.aim && last.aim ? under(reach.aim) - under(last.aim) : 0;
  }
}

/** Where along its track a hand that closed now would be. */
export function startingShare(target: Target, { aim }: Reach, state: GameState, viewer: Viewer): number {
  const now = state.pieces[target.piece];
  if (target.use === 'palm' && state.hero.piece === target.piece) return shareAlong(target, now.center);
  if (!aim || !isOpenHanded(target)) return shareAlong(target, target.at);
  const share = clamp(shareUnder(target, viewer.rayOf(aim)), 0, 1);
  return target.use === 'palm' && share * lengthOf(target) < SNAP_M ? 0 : share;
}

/** Brushes an enemy aside, in one go. */
class Swipe implements Grip {
  private ageS = 0;
  private at: Vec3;

  constructor(target: Target) {
    this.at = target.at;
  }

  follow({ target, viewer, seconds }: Holding): HandInput | null {
    if (this.ageS > 2 * SWIPE.seconds) return null;
    this.at = target?.at ?? this.at;
    const leftM = SWIPE.fromM * (2 * Math.min(1, this.ageS / SWIPE.seconds) - 1);
    this.ageS += Math.min(seconds, SWIPE.seconds / 3);
    return { at: addScaled(this.at, yawDirection(viewer.viewYaw + 90), leftM), isClosed: false };
  }
}

class Pat implements Grip {
  private ageS = 0;

  follow({ reach, target, seconds }: Holding): HandInput | null {
    this.ageS += seconds;
    if (!target || (!reach && this.ageS > PAT.leastS)) return null;
    const bobM = PAT.bobM * Math.cos((2 * Math.PI * this.ageS) / PAT.everyS);
    return { at: raise(target.at, PAT.aboveM - bobM), isClosed: false };
  }
}

/** Lifts a toy and moves it level, right and away as the pointer goes right and up. It flies on when it is let go. */
class Toss implements Grip {
  private at: Vec3;
  private readonly heightM: number;
  private last: Reach | undefined;
  private takenAt: number | null = null;
  private openedAt: number | null = null;

  constructor(target: Target) {
    this.at = target.at;
    this.heightM = target.at[1] + TOY_LIFT_M;
  }

  follow({ reach, state: { step }, viewer, seconds }: Holding): HandInput | null {
    this.takenAt ??= step;
    if (!reach) this.openedAt ??= step;
    if (this.openedAt !== null)
      return step < this.openedAt + OPEN_STEPS ? { at: this.at, isClosed: false } : null;
    const moved = reach && this.last && this.moveOf(this.last, reach, viewer, seconds);
    this.last = reach;
    if (moved && step > this.takenAt) {
      const share = Math.min(1, MOST_LEAD_M / (distance(moved, [0, 0, 0]) || 1));
      const [x, y, z] = addScaled(this.at, moved, share);
      this.at = [x, Math.min(this.heightM, y + seconds), z];
    }
    return { at: this.at, isClosed: true };
  }

  private moveOf(last: Reach, reach: Reach, viewer: Viewer, seconds: number): Vec3 | undefined {
    const stepM = PUSH_M_PER_S.toy * seconds;
    if (reach.push) return turnByYaw([reach.push[0] * stepM, 0, -reach.push[1] * stepM], viewer.viewYaw);
    if (reach.grip && last.grip) {
      const [x, , z] = subtract(viewer.pointInRoom(reach.grip), viewer.pointInRoom(last.grip));
      return [PINCH_GAIN * x, 0, PINCH_GAIN * z];
    }
    if (!reach.aim || !last.aim) return undefined;
    const [now, before] = [viewer.rayOf(reach.aim), viewer.rayOf(last.aim)];
    const awayM = distance(now.from, this.at);
    const swept = addScaled(
      subtract(now.from, before.from),
      subtract(now.direction, before.direction),
      awayM,
    );
    return add([swept[0], 0, swept[2]], turnByYaw([0, 0, -swept[1]], viewer.viewYaw));
  }
}

export function gripOn(
  target: Target,
  reach: Reach,
  side: Side,
  at: Pick<Holding, 'state' | 'viewer'>,
): Grip {
  if (target.use === 'flick') return new Swipe(target);
  if (target.use === 'toy') return new Toss(target);
  return target.use === 'pat' ? new Pat() : new TrackGrip(target, reach, side, at);
}
