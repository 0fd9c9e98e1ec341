import type { Course, Piece } from './course';

/** Gives a function that lists the indices of a course's pieces that pass a test. It tests each course only once. */
export function pickPieces(test: (piece: Piece, course: Course) => unknown): (course: Course) => number[] {
  const byCourse = new WeakMap<Course, number[]>();
  const remember = (course: Course): number[] => {
    const found = [...course.pieces.keys()].filter((index) => test(course.pieces[index], course));
    byCourse.set(course, found);
    return found;
  };
  return (course) => byCourse.get(course) ?? remember(course);
}
