/** How often each figure is taken. */
export const REPEATS = Number(process.env.ROOMHOP_BENCH_REPEATS ?? 3);

/** Takes the two sides in turn, so that a busy spell of the machine falls on both. */
export async function inTurns<Ours, Baseline>(
  ours: () => Promise<Ours> | Ours,
  baseline: (ours: Ours) => Promise<Baseline> | Baseline,
  repeats = REPEATS,
): Promise<[Ours[], Baseline[]]> {
  const sides: [Ours[], Baseline[]] = [[], []];
  for (let repeat = 0; repeat < repeats; repeat++) {
    sides[0].push(await ours());
    sides[1].push(await baseline(sides[0][repeat]));
  }
  return sides;
}
