import type { Course, PieceKind } from '../../src/game/course';
import { makePiece, PIECE_KINDS } from '../../src/game/pieces/kinds';
import { startingState } from '../../src/game/start';
import type { GameState, PieceState } from '../../src/game/state';
import { add, type Vec3 } from '../../src/math/vector';

const KINDS = Object.keys(PIECE_KINDS) as PieceKind[];

/** Every kind of piece, in rows of four that stand on the ground round a point. */
export function showcase(start: Vec3, copies = 1): Course {
  const pieces = Array.from({ length: copies * KINDS.length }, (_, at) => {
    const kind = KINDS[at % KINDS.length];
    const lift =
      PIECE_KINDS[kind].size[1] / 2 + (at % KINDS.length < 6 ? 0.2 : 0) + 0.2 * Math.floor(at / KINDS.length);
    const center = add(start, [0.46 * ((at % 4) - 1.5), lift, 0.42 * ((at >> 2) % 4) - 1.5]);
    const piece = makePiece(kind, center);
    if (kind === 'slider') piece.motion = { type: 'shuttle', by: [0, 0, -0.5], periodS: 3 };
    if (kind === 'lift') piece.motion = { type: 'shuttle', by: [0, 0.5, 0], periodS: 3 };
    if (kind === 'orbiter') piece.motion = { type: 'orbit', around: add(center, [0, 0, -0.3]), periodS: 5 };
    return piece;
  });
  return { start, pieces };
}

/** A course as it begins, or with every piece in a status that it took on step 1. */
export function stateOf(course: Course, status: PieceState['status'] = 'idle', step = 0): GameState {
  const state = startingState(course);
  const pieces = state.pieces.map((piece) => ({ ...piece, status, since: status === 'idle' ? 0 : 1 }));
  return { ...state, step, pieces };
}
