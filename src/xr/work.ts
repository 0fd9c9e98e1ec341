/** A long job in slices. Each `yield` says how much was just done, in numbers read or written. */
export type Work<Result = void> = Generator<number, Result, void>;

/** Carries on until the budget is spent, and says whether the job has ended. */
export function spend(work: Work, budget: number): boolean {
  for (let spent = 0; spent < budget;) {
    const slice = work.next();
    if (slice.done) return true;
    spent += slice.value;
  }
  return false;
}

/** A multiple of 3, so that no point or triangle is split. */
const SLICE_NUMBERS = 6000;

export function* inSlices(count: number, doSlice: (from: number, to: number) => void): Work {
  for (let from = 0; from < count; from += SLICE_NUMBERS) {
    const to = Math.min(count, from + SLICE_NUMBERS);
    doSlice(from, to);
    yield to - from;
  }
}
