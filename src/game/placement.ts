import type { Vec3 } from '../math/vector';
import type { World } from '../physics/world';
import type { Course, Piece } from './course';
import { PIECE_KINDS } from './pieces/kinds';
import { isPresent, type PieceState } from './state';

interface Placement {
  pieces: Piece[];
  /** What the world was last told of each piece. */
  told: (PieceState | undefined)[];
}

// Kept by world, not by game, so that several games can take turns in one: a player and a ghost.
const placements = new WeakMap<World, Placement>();

const isSamePoint = (a: Vec3, b: Vec3): boolean => a[0] === b[0] && a[1] === b[1] && a[2] === b[2];

const isSolid = (now: PieceState): boolean => isPresent(now) && now.isFirm !== false;

const isSamePiece = (a: Piece, b: Piece): boolean =>
  a.kind === b.kind &&
  a.solid === b.solid &&
  a.yaw === b.yaw &&
  !a.motion === !b.motion &&
  !a.acts === !b.acts &&
  isSamePoint(a.center, b.center) &&
  isSamePoint(a.size, b.size);

/** A ghost's course is a copy of the player's. One of another seed, or from before a mend, is not. */
export function haveSamePieces(
  { pieces: a }: Pick<Course, 'pieces'>,
  { pieces: b }: Pick<Course, 'pieces'>,
): boolean {
  return a === b || (a.length === b.length && a.every((piece, index) => isSamePiece(piece, b[index])));
}

/** Gives the world this course's solid pieces, whatever it held before. */
export function loadPieces(world: World, course: Course): Placement {
  world.setPieces(
    course.pieces.map(({ kind, solid, center, size, yaw }) => {
      const deck = PIECE_KINDS[kind].worked?.deck;
      return solid || deck ? { center, size: deck ?? size, yaw } : null;
    }),
  );
  world.setHoles(course.pieces.map((piece) => (PIECE_KINDS[piece.kind].role === 'portal' ? piece : null)));
  const placement = { pieces: course.pieces, told: [] };
  placements.set(world, placement);
  return placement;
}

/** Tells the world of those among `changing` that have changed. */
export function placePieces(world: World, course: Course, pieces: PieceState[], changing: number[]): void {
  const known = placements.get(world);
  const { told } = known && haveSamePieces(known, course) ? known : loadPieces(world, course);
  for (let at = 0; at < changing.length; at++) {
    const index = changing[at];
    const now = pieces[index];
    const before = told[index];
    if (now === before) continue;
    if (now.center !== before?.center || now.yaw !== before.yaw) world.placePiece(index, now.center, now.yaw);
    if (isSolid(now) !== (!before || isSolid(before))) world.enablePiece(index, isSolid(now));
    told[index] = now;
  }
}
