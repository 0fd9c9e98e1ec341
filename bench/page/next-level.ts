import { secondsOf } from '../../src/game/run';
import type { Visit } from './headset-play';

/** Chooses "Next level" in a visit that has reached its goal. `fitMs` is how long the worker took over that level. */
export async function nextLevelMs({ game: { page }, steps, playedAtMs }: Visit) {
  // The pilot plays faster than time passes, which a player cannot. So the worker has until the goal would be reached.
  const dueMs = playedAtMs + 1000 * secondsOf(steps);
  while (Date.now() < dueMs && (await page.evaluate('probe.fitsUnderWay > 0')))
    await page.waitForTimeout(100);
  const waitMs = await page.evaluate<number>('probe.timeNextLevel()');
  return { waitMs, fitMs: await page.evaluate<number>('probe.fitMs.at(-1)') };
}
