import { bodyOf, sweep, sweepVertically } from '../../hero/body';
import { slideFlat } from '../../hero/slide';
import { BODY, SKIN_M, STEP_S, STEPS_PER_SECOND } from '../../hero/tuning';
import { turnByYaw } from '../../math/pose';
import {
  add,
  clamp,
  distance,
  flatDistance,
  length,
  raise,
  scale,
  subtract,
  type Vec3,
} from '../../math/vector';
import type { Box } from '../../physics/piece-box';
import type { Piece } from '../course';
import { capped, freeHand } from '../hands/hand';
import { trackOf } from '../hands/handle';
import type { HandState, PieceState } from '../state';
import { touchesBox } from '../touch';
import { change, secondsInStatus, type Behaviour, type Play } from './behaviour';

export const PALM = {
  /** What the hero stands on. It is wider than a real hand, so that it is no harder to land on than a platform. */
  deck: [0.24, 0.02, 0.24] as Vec3,
  /** The bounds reach this far over the higher end of its track. */
  overM: 0.18,
  /** An open hand is solid once it is this near to the bounds, and until it is this far from them. */
  takeM: 0.12,
  keepM: 0.35,
  /** With the hero aboard it is slow to start and to stop, so that nothing can fling the hero. */
  laden: { topMPerS: 0.8, pullMPerS2: 4 },
  empty: { topMPerS: 2.5, pullMPerS2: 40 },
  /** It closes the distance to the hand in about this long. */
  lagS: 0.1,
  /** A hand that is lost leaves it where it is for this long, as the tracking often comes straight back. */
  waitsS: 0.6,
  homeMPerS: 0.35,
} as const;

const STILL: Vec3 = [0, 0, 0];
const ARRIVED_M = 0.004;
/** On its way to set the hero down, it passes this far over the ground. */
const CLEARS_M = 0.05;

/** The middle of the top of the deck, which is where the hand is. */
export const palmTop = ({ center }: Pick<PieceState, 'center'>): Vec3 => raise(center, PALM.deck[1] / 2);

/** What the middle of the palm keeps inside. Its box ends under the track, so that coins can hang along the ride. */
export function boundsOf(piece: Piece): Box {
  const [{ center, size, yaw }, { from, to }] = [piece, trackOf(piece)];
  const moreM = Math.max(0, Math.max(from[1], to[1]) + PALM.overM - center[1] - size[1] / 2);
  return { center: raise(center, moreM / 2), size: raise(size, moreM), yaw };
}

function withinBounds(piece: Piece, point: Vec3): Vec3 {
  const { center, size, yaw } = boundsOf(piece);
  const local = turnByYaw(subtract(point, center), -yaw);
  const inside = local.map((metres, axis) => clamp(metres, -size[axis] / 2, size[axis] / 2)) as Vec3;
  return distance(local, inside) === 0 ? point : add(center, turnByYaw(inside, yaw));
}

const isAboard = ({ state: { hero } }: Play, index: number): boolean => hero.piece === index;

function passHands(play: Play, index: number): void {
  const { course, state, events } = play;
  const [piece, now] = [course.pieces[index], state.pieces[index]];
  const isOpenWithin = (hand: HandState | null, metres: number): boolean =>
    !!hand && !hand.isClosed && distance(hand.at, withinBounds(piece, hand.at)) < metres;
  if (now.heldBy !== undefined) {
    if (isOpenWithin(state.hands[now.heldBy], PALM.keepM)) return;
    return change(play, index, { heldBy: undefined, since: state.step });
  }
  const heldBy = freeHand(state, (hand) => isOpenWithin(hand, PALM.takeM));
  const hand = heldBy !== undefined && state.hands[heldBy];
  if (!hand) return;
  change(play, index, { heldBy, since: state.step, count: 0 });
  if (now.status === 'active') return;
  const center = raise(withinBounds(piece, hand.at), -PALM.deck[1] / 2);
  change(play, index, { status: 'active', center, velocity: STILL });
  events.push({ type: 'grip', piece: index });
}

/** The way by which a hero whose hand is lost is taken back: to where it got on, over its `aim`, and down. */
function wayHome(piece: Piece): Vec3[] {
  const { from } = trackOf(piece);
  if (!piece.aim) return [from];
  const [x, y, z] = piece.aim;
  const overY = Math.max(from[1], y + CLEARS_M);
  return [[from[0], overY, from[2]], [x, overY, z], raise(piece.aim, ARRIVED_M * 3)];
}

/** As much of a move as leaves the hero clear of the room and unpushed. */
function allowed(play: Play, index: number, move: Vec3): Vec3 {
  const { hero, pieces } = play.state;
  if (isAboard(play, index)) {
    const body = bodyOf(hero, play.world, index);
    const lifted = sweepVertically(body, hero.feet, move[1]).feet;
    const flat: Vec3 = [move[0], 0, move[2]];
    const { feet, hit } = sweep(body, lifted, flat);
    const slid = hit ? slideFlat(body, lifted, flat).feet : feet;
    return [slid[0] - hero.feet[0], lifted[1] - hero.feet[1], slid[2] - hero.feet[2]];
  }
  const now = pieces[index];
  const headroomM = hero.feet[1] - palmTop(now)[1];
  const isOver = touchesBox(hero.feet, BODY.radiusM, Infinity, now, PALM.deck);
  // Coming up to catch a falling hero, it stops at the feet.
  return isOver && headroomM >= 0 ? [move[0], Math.min(move[1], headroomM), move[2]] : move;
}

function glide(play: Play, index: number, to: Vec3, mostMPerS: number): void {
  const now = play.state.pieces[index];
  const { topMPerS, pullMPerS2 } = isAboard(play, index) ? PALM.laden : PALM.empty;
  const [left, was] = [subtract(to, palmTop(now)), now.velocity ?? STILL];
  if (length(left) < ARRIVED_M / 4 && length(was) === 0) return;
  const canStopFrom = Math.sqrt(pullMPerS2 * length(left));
  const wanted = capped(scale(left, 1 / PALM.lagS), Math.min(topMPerS, mostMPerS, canStopFrom));
  const velocity = capped(add(was, capped(subtract(wanted, was), pullMPerS2 * STEP_S)), topMPerS);
  const move = allowed(play, index, scale(velocity, STEP_S));
  const isThere = length(left) < ARRIVED_M / 4 && length(velocity) < pullMPerS2 * STEP_S;
  change(play, index, {
    center: add(now.center, move),
    velocity: isThere ? STILL : scale(move, STEPS_PER_SECOND),
  });
}

function vanish(play: Play, index: number): void {
  change(play, index, { status: 'idle', since: play.state.step, isFirm: false, velocity: STILL });
  play.events.push({ type: 'drop', piece: index });
}

/** With no hand, it waits, takes the hero back to the ground that it came from, and only then goes. */
function seeHeroHome(play: Play, index: number): void {
  const { course, state } = play;
  const now = state.pieces[index];
  const top = palmTop(now);
  const isAwaited = state.hero.support === 'air' && flatDistance(state.hero.feet, top) < PALM.deck[0];
  if (secondsInStatus(play, index) < PALM.waitsS || isAwaited) return glide(play, index, top, 0);
  const stop = isAboard(play, index) && wayHome(course.pieces[index]).at(now.count ?? 0);
  if (!stop) return isAboard(play, index) && !course.pieces[index].aim ? undefined : vanish(play, index);
  if (distance(top, stop) < ARRIVED_M) change(play, index, { count: (now.count ?? 0) + 1 });
  else glide(play, index, stop, PALM.homeMPerS);
}

/**
 * The bounds within which an open hand is a platform. Its state's
 * `center` is that of the deck. It is `active` while there is a deck. That is solid only from above, so it never
 * pushes, traps or crushes the hero.
 */
export const palm: Behaviour = {
  role: 'worked',
  alsoCalled: ['hand'],
  size: [0.2, 0.3, 0.8],
  solid: false,
  unsafe: true,
  worked: {
    use: 'palm',
    deck: PALM.deck,
    start: () => ({ isFirm: false }),
    placeOf: (piece, now, hero) =>
      now.status === 'active' && hero.support === 'piece' && distance(hero.feet, palmTop(now)) < PALM.deck[0]
        ? trackOf(piece).to
        : trackOf(piece).from,
    work(play, index) {
      const { course, state } = play;
      passHands(play, index);
      const { status, heldBy } = state.pieces[index];
      if (status !== 'active') return;
      const hand = heldBy !== undefined && state.hands[heldBy];
      if (hand) glide(play, index, withinBounds(course.pieces[index], hand.at), Infinity);
      else seeHeroHome(play, index);
      const now = state.pieces[index];
      const isAbove = isAboard(play, index) || state.hero.feet[1] >= palmTop(now)[1] - SKIN_M;
      const isFirm = now.status === 'active' && isAbove;
      if (isFirm !== now.isFirm) change(play, index, { isFirm });
    },
  },
};
