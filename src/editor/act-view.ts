import { isInAct, type Course, type Piece } from '../game/course';
import { PIECE_KINDS } from '../game/pieces/kinds';
import { raise, type Vec3 } from '../math/vector';

/** Where the hero is when an act begins: at the flag that ends the one before. */
export function startOfAct({ start, pieces }: Course, act: number): Vec3 {
  const flag = pieces.find(({ kind, acts }) => PIECE_KINDS[kind].endsAct && acts?.[0] === act - 1);
  return flag ? raise(flag.center, -flag.size[1] / 2) : start;
}

/** The course from one act on, as if that were its first. */
export function fromAct(course: Course, act: number): Course {
  if (act === 0) return course;
  const pieces = course.pieces.flatMap((piece): Piece[] => {
    if (!piece.acts) return [piece];
    const acts = piece.acts.map((each) => each - act).filter((each) => each >= 0);
    const isBehind = PIECE_KINDS[piece.kind].endsAct && piece.acts[0] < act;
    return acts.length > 0 && !isBehind ? [{ ...piece, acts }] : [];
  });
  return { ...course, start: startOfAct(course, act), pieces, acts: course.acts?.slice(act) };
}

/** One act of a course, as a course of its own to look at. */
export function onlyAct(course: Course, act: number): Course {
  const acts = course.acts?.slice(act, act + 1);
  const pieces = course.pieces
    .filter((piece) => isInAct(piece, act))
    .map((piece) => ({ ...piece, acts: undefined }));
  return { ...course, start: startOfAct(course, act), pieces, acts: acts?.length ? acts : undefined };
}
