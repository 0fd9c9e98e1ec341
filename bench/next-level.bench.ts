// How long a player in the headset waits after choosing "Next level".
import { REPEATS } from './measure';
import { FIRST_LEVEL, visitRoomhop } from './page/headset-play';
import { withSites, type Site } from './page/sites';
import { atMostTimes, type Row } from './report';

async function waitAndFitMs(site: Site) {
  const visit = await visitRoomhop(site, { room: 'living_room' }, FIRST_LEVEL);
  const { page } = visit.game;
  await visit.scan();
  const fitsBefore = await page.evaluate<number>('probe.fitMs.length');
  const began = Date.now();
  await visit.play();
  // The pilot plays faster than time passes, and a player cannot.
  await page.waitForTimeout(Math.max(0, began + (1000 * visit.steps) / 90 - Date.now()));
  const waitMs = await page.evaluate<number>('probe.timeNextLevel()');
  const fitMs = await page.evaluate<number>(`probe.fitMs[${fitsBefore}]`);
  await visit.close();
  return { waitMs, fitMs };
}

export default () =>
  withSites(async ({ ours: site }): Promise<Row[]> => {
    const runs = [];
    for (let repeat = 0; repeat < REPEATS; repeat++) runs.push(await waitAndFitMs(site));
    const [ours, baseline] = [runs.map(({ waitMs }) => waitMs), runs.map(({ fitMs }) => fitMs)];
    const name = `the wait after "Next level", against that level's fit`;
    return [{ name, unit: 'ms', ours, baseline, target: atMostTimes(0.1) }];
  });
