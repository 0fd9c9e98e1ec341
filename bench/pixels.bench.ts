// What it costs to fill both eyes' pixels in each theme, in software, beside the baseline with its room as an occluder.
import { WORLDS } from '../src/level/campaign';
import { raise } from '../src/math/vector';
import { REPEATS } from './measure';
import { onBothSides, type Visit } from './page/headset-play';
import { withSites } from './page/sites';
import { atMostTimes, type Row } from './report';

/** Two eyes side by side. A headset has more pixels, which favours the side with more triangles. */
const SETTING = { room: 'living_room', viewport: { width: 2048, height: 1024 } } as const;
/** By then the theme has spread over the room. */
const STEPS = 400;
const FRAMES = 2;
const EYE_HEIGHT_M = 1.6;

/** The CPU time of the browser's graphics process, which is where pixels are filled when there is no GPU. */
async function graphicsMs({ game }: Visit): Promise<number> {
  const devtools = await game.page.context().browser().newBrowserCDPSession();
  const { processInfo } = await devtools.send('SystemInfo.getProcessInfo');
  await devtools.detach();
  return 1000 * processInfo.find(({ type }) => type === 'GPU').cpuTime;
}

/** Stands where the first act asks, looks at the hero's start, and draws the same frames again and again. */
async function fillMs(visit: Visit): Promise<number[]> {
  const { page } = visit.game;
  await visit.scan();
  await visit.play(STEPS);
  await visit.xr.lookAt(raise(visit.course.acts[0].stand, EYE_HEIGHT_M), visit.course.start);
  const draw = () => page.evaluate(`probe.fill(${FRAMES})`);
  // The software renderer compiles each shader when it first draws with it.
  await draw();
  const times = [];
  for (let repeat = 0; repeat < REPEATS; repeat++) {
    const before = await graphicsMs(visit);
    await draw();
    times.push(((await graphicsMs(visit)) - before) / FRAMES);
  }
  return times;
}

export default () =>
  withSites(async (sites) => {
    const rows: Row[] = [];
    for (const { theme, levels } of WORLDS) {
      const [measureOurs, measureBaseline] = onBothSides(sites, SETTING, levels.at(-1), fillMs);
      const [ours, baseline] = [await measureOurs(), await measureBaseline()];
      rows.push({ name: `a frame's pixels: ${theme}`, unit: 'ms', ours, baseline, target: atMostTimes(2) });
    }
    return rows;
  });
