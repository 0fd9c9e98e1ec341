import type { Course } from '../game/course';
import { makePiece } from '../game/pieces/kinds';
import { PIECE_NAMES } from '../game/pieces/names';
import { startingState } from '../game/start';
import type { Moment } from './frame';

/** A course with every kind of piece, and a moment at its start. It is drawn once, unseen, so that its code is compiled. */
export function rehearsal(): { course: Course; moment: Moment } {
  const course: Course = {
    start: [0, 0, 0],
    theme: 'night',
    pieces: PIECE_NAMES.map((kind) => makePiece(kind, [0, 0, -1])),
  };
  const current = startingState(course);
  const frame = { seconds: 0, previous: current, current };
  return { course, moment: { frame, time: 1, elapsedS: 0, eye: [0, 1.6, 1], feet: course.start } };
}
