import { cosDeg } from '../math/trig';
import { addScaled, dot, length, scale, type Vec3 } from '../math/vector';
import type { Capsule, Hit } from '../physics/cast';
import type { World } from '../physics/world';
import type { Hero } from './hero';
import { BODY, SKIN_M } from './tuning';

/** All that the controller asks of the world. */
export type Solids = Pick<World, 'cast' | 'overlappingPiece' | 'pieceBox'>;

/** The hero's shape in a world, ready to be swept about. Its position is the feet. */
export interface Body {
  readonly world: Solids;
  readonly capsule: Capsule;
  /** The piece that is moving it, which must not also stop it. */
  readonly ignoredPiece: number | null;
}

/** Thinner by the skin, so that with the skin it is exactly the hero's size and the feet touch the ground. */
function capsuleOf(heightM: number): Capsule {
  return { radius: BODY.radiusM - SKIN_M, low: BODY.radiusM, high: heightM - BODY.radiusM };
}

const STANDING = capsuleOf(BODY.heightM);
const CROUCHED = capsuleOf(BODY.crouchedHeightM);

export function bodyOf(
  { crouching }: Pick<Hero, 'crouching'>,
  world: Solids,
  ignoredPiece: number | null = null,
): Body {
  return { world, capsule: crouching ? CROUCHED : STANDING, ignoredPiece };
}

/** A slope right at the limit must not flicker with the rounding of its triangles. */
const SLOPE_MARGIN_DEG = 0.25;
export const WALKABLE_NORMAL_Y = cosDeg(BODY.slopeDeg + SLOPE_MARGIN_DEG);

export const isWalkable = (hit: Hit): boolean => hit.normal[1] >= WALKABLE_NORMAL_Y;

interface Sweep {
  feet: Vec3;
  /** The part of the move that was made. */
  done: number;
  hit: Hit | null;
  /** How far from what it hit the body must move to have its skin again. */
  lacking: number;
}

const SHORTEST_MOVE_M = 1e-6;
const LEAST_APPROACH = 1e-3;

/** Moves in a straight line, and stops a skin short of the first thing in the way. */
export function sweep({ world, capsule, ignoredPiece }: Body, from: Vec3, move: Vec3): Sweep {
  const distance = length(move);
  if (distance < SHORTEST_MOVE_M) return { feet: from, done: 1, hit: null, lacking: 0 };
  const reach = distance + SKIN_M;
  const hit = world.cast(capsule, from, scale(move, reach / distance), ignoredPiece);
  if (!hit) return { feet: addScaled(from, move, 1), done: 1, hit, lacking: 0 };
  const approach = Math.max(LEAST_APPROACH, -dot(hit.normal, move) / distance);
  const gap = hit.fraction * reach * approach - hit.depth;
  const done = Math.max(0, (gap - SKIN_M) / approach / distance);
  return { feet: addScaled(from, move, done), done, hit, lacking: Math.max(0, SKIN_M - gap) };
}

export const sweepVertically = (body: Body, from: Vec3, height: number): Sweep =>
  sweep(body, from, [0, height, 0]);
