import { turnByYaw } from '../math/pose';
import { wrapDegrees } from '../math/trig';
import { add, scale, subtract, type Vec3 } from '../math/vector';
import type { Box } from '../physics/piece-box';
import { bodyOf, isWalkable, type Body, type Solids } from './body';
import type { Hero, HeroEvent } from './hero';
import { slideFlat, slideVertically } from './slide';
import { CRUSH_M, SKIN_M, STEP_S, STEPS_PER_SECOND } from './tuning';

const MOST_PUSHES = 3;

/** Starts to ride a piece, or with null the room. */
export function holdOnTo(hero: Hero, world: Solids, piece: number | null): void {
  if (piece === hero.piece && piece !== null) return;
  const box = piece === null ? null : world.pieceBox(piece);
  hero.piece = piece;
  hero.pieceWas = box && { center: box.center, yaw: box.yaw };
  hero.carried.fill(0);
}

/** The hero keeps the piece's speed. */
export function letGoOfPiece(hero: Hero): void {
  hero.piece = null;
  hero.pieceWas = null;
}

/** A piece moves the hero only by sweeping it, so the room stops it like any other move. */
function shove(body: Body, from: Vec3, [x, y, z]: Vec3): Vec3 {
  return slideFlat(body, slideVertically(body, from, y).feet, [x, 0, z]).feet;
}

type Placing = Omit<Box, 'size'>;

const hasMoved = (from: Placing, to: Placing): boolean =>
  from.yaw !== to.yaw || from.center.some((value, axis) => value !== to.center[axis]);

function carry(point: Vec3, from: Placing, to: Placing): Vec3 {
  const offset = subtract(point, from.center);
  return add(to.center, to.yaw === from.yaw ? offset : turnByYaw(offset, to.yaw - from.yaw));
}

/** Notes how fast the piece that holds the hero moves it on this step, which a jump will keep. */
export function feelPiece(hero: Hero, world: Solids): void {
  const { piece, pieceWas: was, feet } = hero;
  const box = piece === null ? null : world.pieceBox(piece);
  if (!box || !was) return;
  hero.carried = hasMoved(was, box)
    ? scale(subtract(carry(feet, was, box), feet), STEPS_PER_SECOND)
    : [0, 0, 0];
}

/** Moves and turns the hero with the piece that holds it. */
export function ride(hero: Hero, world: Solids): void {
  const { piece, pieceWas: was } = hero;
  const box = piece === null ? null : world.pieceBox(piece);
  if (!box || !was || !hasMoved(was, box)) return;
  hero.feet = shove(bodyOf(hero, world, piece), hero.feet, scale(hero.carried, STEP_S));
  hero.facing = wrapDegrees(hero.facing + box.yaw - was.yaw);
  hero.pieceWas = { center: box.center, yaw: box.yaw };
  if (hero.ledge) hero.ledge = { ...hero.ledge, to: carry(hero.ledge.to, was, box) };
}

/** Gets out of the way of pieces that moved into the hero. Squeezed from above or below, it ducks before it is crushed. */
export function giveWay(hero: Hero, world: Solids, events: HeroEvent[]): void {
  for (let push = 0; ; push++) {
    const overlap = world.overlappingPiece(bodyOf(hero, world).capsule, hero.feet);
    if (!overlap) return;
    const { normal, depth, piece } = overlap;
    if (push === MOST_PUSHES) {
      if (depth > CRUSH_M) events.push({ type: 'crushed' });
      return;
    }
    if (push > 0 && normal[1] !== 0 && !hero.crouching) {
      hero.crouching = true;
      continue;
    }
    const out = depth + SKIN_M;
    const move: Vec3 = isWalkable(overlap) ? [0, out / normal[1], 0] : scale(normal, out);
    hero.feet = shove(bodyOf(hero, world, piece), hero.feet, move);
  }
}
