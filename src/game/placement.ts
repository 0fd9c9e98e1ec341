import type { World } from '../physics/world';
import type { Course } from './course';
import type { PieceState } from './state';

interface Placement {
  course: Course;
  /** What the world was last told of each piece. */
  told: (PieceState | undefined)[];
}

// Kept by world, not by game, so that several games can take turns in one: a player and a ghost.
const placements = new WeakMap<World, Placement>();

/** Gives the world this course's solid pieces, whatever it held before. */
export function loadPieces(world: World, course: Course): Placement {
  world.setPieces(
    course.pieces.map(({ solid, center, size, yaw }) => (solid ? { center, size, yaw } : null)),
  );
  const placement = { course, told: [] };
  placements.set(world, placement);
  return placement;
}

/** Tells the world of those among `changing` that have changed. */
export function placePieces(world: World, course: Course, pieces: PieceState[], changing: number[]): void {
  const known = placements.get(world);
  const { told } = known?.course === course ? known : loadPieces(world, course);
  for (const index of changing) {
    const now = pieces[index];
    const before = told[index];
    if (now === before) continue;
    if (now.center !== before?.center || now.yaw !== before.yaw) world.placePiece(index, now.center, now.yaw);
    if ((now.status === 'gone') !== (before?.status === 'gone'))
      world.enablePiece(index, now.status !== 'gone');
    told[index] = now;
  }
}
