import type { GamePage } from '../../test/support/game-page';
import { openPage, type Site } from './headset-play';

const ROOMS = ['Small office', 'Meeting room'];
const CHANGES = { warmUp: 10, measured: 50 };
const LEVELS_A_ROOM = 5;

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

export async function measureMemory(site: Site) {
  const game = await openPage(site);
  await game.goto();
  await change(game, CHANGES.warmUp);
  const before = await heapMb(game);
  await change(game, CHANGES.measured);
  const after = await heapMb(game);
  await game.page.context().close();
  return { before, after };
}
