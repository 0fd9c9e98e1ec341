import { addScaled, cross, dot, flatLength, length, normalize, scale, type Vec3 } from '../math/vector';
import type { Hit } from '../physics/cast';
import { isWalkable, sweep, WALKABLE_NORMAL_Y, type Body } from './body';

const MOST_SLIDES = 4;
const MOST_VERTICAL_SLIDES = 6;
/** A slide leaves its surface by this much, so that rounding cannot make it hit that surface again. */
const CLEARANCE_M = 2e-5;
/** Two hits this close together touch the body at once. */
const TOGETHER_M = 0.001;
/** Normals closer than about 3° are one surface. */
const SAME_SURFACE = 0.9986;

/** The level direction away from what was hit. */
export const awayFrom = ({ normal }: Hit): Vec3 => normalize([normal[0], 0, normal[2]]);

/** What is left of a vector that may not go into a wall. */
export const along = (vector: Vec3, away: Vec3): Vec3 =>
  addScaled(vector, away, Math.max(0, -dot(vector, away)));

interface Slide {
  feet: Vec3;
  /** The steep things that turned it aside. */
  walls: Hit[];
}

/** Lifts the body over a low obstacle, or gives null if it is a wall. */
export type StepUp = (feet: Vec3, obstacle: Hit) => Vec3 | null;

/**
 * A level move. It goes up walkable slopes with no loss of speed. Anything steeper counts as an upright
 * wall, so that no lump can launch the hero and no steep slope can be climbed.
 */
export function slideFlat(body: Body, from: Vec3, move: Vec3, stepUp?: StepUp): Slide {
  const walls: Hit[] = [];
  let feet = from;
  let rest = move;
  for (let slide = 0; slide < MOST_SLIDES; slide++) {
    const { feet: reached, done, hit, lacking } = sweep(body, feet, rest);
    feet = reached;
    if (!hit) break;
    rest = [rest[0] * (1 - done), 0, rest[2] * (1 - done)];
    if (isWalkable(hit)) {
      rest[1] = Math.max(0, lacking + CLEARANCE_M - dot(rest, hit.normal)) / hit.normal[1];
      continue;
    }
    const lifted = stepUp?.(feet, hit);
    if (lifted) {
      feet = lifted;
      continue;
    }
    const away = awayFrom(hit);
    rest = along(rest, away);
    const isCornered = walls.some((wall) => isAcross(wall, hit) && dot(rest, awayFrom(wall)) < 0);
    walls.push(hit);
    if (isCornered || dot(rest, move) < 0) break;
    rest = addScaled(rest, away, lacking + CLEARANCE_M);
  }
  return { feet, walls };
}

const isAcross = (a: Hit, b: Hit): boolean => dot(a.normal, b.normal) < SAME_SURFACE;

interface VerticalSlide {
  feet: Vec3;
  /** The ground or the ceiling that ended it, or the second side of a crevice that holds the body. */
  stop: Hit | null;
  /** What it first touched, and where it was then. */
  firstTouch: { feet: Vec3; hit: Hit } | null;
}

/** Along the line where two surfaces meet, or null if that is too level to slide on. */
function alongCrease(a: Hit, b: Hit, height: number, lacking: number): Vec3 | null {
  const crease = normalize(cross(a.normal, b.normal));
  if (Math.abs(crease[1]) < WALKABLE_NORMAL_Y) return null;
  const out = normalize(addScaled(a.normal, b.normal, 1));
  return addScaled(scale(crease, height / crease[1]), out, lacking + CLEARANCE_M);
}

/** Up or down by exactly `height`, slipping sideways off anything steep. */
export function slideVertically(body: Body, from: Vec3, height: number): VerticalSlide {
  const way = Math.sign(height);
  let feet = from;
  let rest: Vec3 = [0, height, 0];
  let firstTouch: VerticalSlide['firstTouch'] = null;
  let touching: Hit | null = null;
  for (let slide = 0; slide < MOST_VERTICAL_SLIDES; slide++) {
    const { feet: reached, done, hit, lacking } = sweep(body, feet, rest);
    feet = reached;
    if (!hit) return { feet, stop: null, firstTouch };
    firstTouch ??= { feet, hit };
    if (-way * hit.normal[1] >= WALKABLE_NORMAL_Y) return { feet, stop: hit, firstTouch };
    const other = done * length(rest) < TOGETHER_M ? touching : null;
    const left = from[1] + height - feet[1];
    const aside = Math.max(0, -left * hit.normal[1]) + lacking + CLEARANCE_M;
    const steepness = Math.max(WALKABLE_NORMAL_Y, flatLength(hit.normal[0], hit.normal[2]));
    rest = addScaled([0, left, 0], awayFrom(hit), aside / steepness);
    if (other && isAcross(other, hit) && dot(rest, other.normal) < 0) {
      const crease = alongCrease(other, hit, left, lacking);
      if (!crease) return { feet, stop: hit, firstTouch };
      rest = crease;
    }
    touching = hit;
  }
  // Out of slides and hardly moved: three or more sides hold it.
  const isHeld = Math.abs(feet[1] - (firstTouch?.feet ?? from)[1]) < TOGETHER_M;
  return { feet, stop: isHeld ? touching : null, firstTouch };
}
