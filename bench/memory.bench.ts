import type { GamePage } from '../test/support/game-page';
import { openPage, withGame } from './page/sites';
import { noGrowth, type Row } from './report';

const ROOMS = ['Small office', 'Meeting room'];
const CHANGES = { warmUp: 10, measured: 50 };
const LEVELS_A_ROOM = 5;
/** Compiled code and the engine's own caches settle within this. */
const NOISE_MB = 1;

/** The page's JavaScript heap, with its typed arrays, in megabytes. */
async function heapMb({ page }: GamePage) {
  const devtools = await page.context().newCDPSession(page);
  for (let pass = 0; pass < 3; pass++) await devtools.send('HeapProfiler.collectGarbage');
  const { usedSize, backingStorageSize } = await devtools.send('Runtime.getHeapUsage');
  await devtools.detach();
  return (usedSize + backingStorageSize) / 1e6;
}

/** Each change is of level, and every fifth of room too. The tenth ends where the first began. */
async function change(game: GamePage, count: number) {
  for (let done = 0; done < count; done++) {
    if (done % LEVELS_A_ROOM === 0) {
      if ((await game.state()).phase === 'paused') await game.click('Quit');
      await game.click(ROOMS[(done / LEVELS_A_ROOM) % ROOMS.length]);
    } else {
      await game.click('Levels');
      await game.click('Following level');
    }
    await game.click('Play');
    await game.untilPhase('playing');
    await game.page.keyboard.press('Escape');
    await game.untilMenu('Resume');
  }
}

export default () =>
  withGame(async (site): Promise<Row[]> => {
    const game = await openPage(site);
    await game.goto();
    await change(game, CHANGES.warmUp);
    const baseline = await heapMb(game);
    await change(game, CHANGES.measured);
    const ours = await heapMb(game);
    const name = `heap after ${CHANGES.measured} changes of level and room, against before`;
    return [{ name, unit: 'MB', ours, baseline, target: noGrowth(NOISE_MB, 'MB') }];
  });
