// What it costs to fill both eyes' pixels in each theme, in software, beside the baseline with its room as an occluder.
import { WORLDS } from '../src/level/campaign';
import { raise } from '../src/math/vector';
import { inTurns, REPEATS } from './measure';
import { visitBaseline, visitRoomhop, type Visit } from './page/headset-play';
import { withSites } from './page/sites';
import { atMostTimes, type Row } from './report';

/** Two eyes side by side. A headset has more pixels, which favours the side with more triangles. */
const SETTING = { room: 'living_room', viewport: { width: 2048, height: 1024 } } as const;
/** By then the theme has spread over the room. */
const STEPS = 400;
const FRAMES = 2;
/** For each repeat. A turn is short beside the time that it takes to set up. */
const TURNS = 3;
const EYE_HEIGHT_M = 1.6;

/** The CPU time of the browser's graphics process, which is where pixels are filled when there is no GPU. */
async function graphicsMs({ game }: Visit): Promise<number> {
  const devtools = await game.page.context().browser().newBrowserCDPSession();
  const { processInfo } = await devtools.send('SystemInfo.getProcessInfo');
  await devtools.detach();
  return 1000 * processInfo.find(({ type }) => type === 'GPU').cpuTime;
}

const draw = ({ game }: Visit) => game.page.evaluate(`probe.fill(${FRAMES})`);

/** Stands where the first act asks and looks at the hero's start. From then on the page draws only when it is asked to. */
async function pose(visit: Visit): Promise<Visit> {
  await visit.scan();
  await visit.play(STEPS);
  await visit.xr.lookAt(raise(visit.course.acts[0].stand, EYE_HEIGHT_M), visit.course.start);
  // The software renderer compiles each shader when it first draws with it.
  await draw(visit);
  return visit;
}

async function fillMs(visit: Visit): Promise<number> {
  const before = await graphicsMs(visit);
  await draw(visit);
  return ((await graphicsMs(visit)) - before) / FRAMES;
}

export default () =>
  withSites(async (sites) => {
    const rows: Row[] = [];
    for (const { theme, levels } of WORLDS) {
      const played = await pose(await visitRoomhop(sites.ours, SETTING, levels.at(-1)));
      const actSteps = await played.game.page.evaluate<number[]>('probe.actSteps');
      const plain = await pose(await visitBaseline(sites.baseline, SETTING, played, actSteps));
      // Both pages stay open and take turns, because other load can double the time that the same pixels take.
      const [ours, baseline] = await inTurns(
        () => fillMs(played),
        () => fillMs(plain),
        TURNS * REPEATS,
      );
      await Promise.all([played.close(), plain.close()]);
      rows.push({ name: `a frame's pixels: ${theme}`, unit: 'ms', ours, baseline, target: atMostTimes(2) });
    }
    return rows;
  });
