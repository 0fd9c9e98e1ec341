// A home of ten rooms, against one of its rooms alone.
import { loadLevel } from '../src/cli/level-file';
import { meshesOf, type Room } from '../src/room/room';
import { transformRoom } from '../src/room/transform';
import { defaultHead } from '../src/survey/spawn';
import { surveyRoom } from '../src/survey/survey';
import { havok } from '../test/support/havok';
import { sampleRoom } from '../test/support/samples';
import { timeFit } from './fit/time-fit';
import { HOME, HOME_OFFSETS, homeCapture } from './home';
import { inTurns } from './measure';
import { costRow, frameCost } from './page/frame-cost';
import { FIRST_LEVEL, visitRoomhop } from './page/headset-play';
import { withGame, type Site } from './page/sites';
import { atMostTimes, type Row } from './report';

/** Two runs of the very same frames differ by about this much. */
const SAME = 1.1;

async function fitRows(): Promise<Row[]> {
  const office = { parts: meshesOf(await sampleRoom(HOME.room)) };
  const copies = (count: number): Room => ({
    parts: HOME_OFFSETS.slice(0, count).flatMap(
      ({ x, z }) => transformRoom(office, { position: [x, 0, z], rotation: [0, 0, 0, 1] }).parts,
    ),
  });
  const { level } = loadLevel(FIRST_LEVEL);
  const head = defaultHead(await surveyRoom(copies(1)));
  const [home, one] = await inTurns(
    () => timeFit(havok, copies(HOME.rooms), level, head),
    () => timeFit(havok, copies(1), level, head),
  );
  return (['survey', 'colliders', 'fit'] as const).map((part) => ({
    name: part,
    unit: 'ms',
    ours: home.map((times) => times[part]),
    baseline: one.map((times) => times[part]),
    target: atMostTimes(HOME.rooms),
  }));
}

/** The fitter would lay the level out differently in the home, so both play the course that it gave the one room. */
async function frameRows(site: Site): Promise<Row[]> {
  let fit: unknown;
  const costIn = async (capture?: string) => {
    const visit = await visitRoomhop(site, { room: HOME.room, capture }, FIRST_LEVEL);
    const { page } = visit.game;
    if (capture) await page.evaluate((given) => void (globalThis.probe.givenFit = given), fit);
    const cost = await frameCost(visit);
    if (!capture) fit = await page.evaluate('probe.firstFit');
    await visit.close();
    return cost;
  };
  const [one, home] = await inTurns(
    () => costIn(),
    () => costIn(homeCapture()),
  );
  const costs = [home, one];
  return [
    costRow('script in a frame, median', costs, 'medianMs', atMostTimes(SAME)),
    costRow('script in a frame, p99', costs, 'p99Ms', atMostTimes(SAME)),
    costRow('draw calls', costs, 'drawCalls', atMostTimes(SAME)),
    costRow('triangles drawn', costs, 'triangles', atMostTimes(SAME)),
  ];
}

export default async () => [...(await fitRows()), ...(await withGame(frameRows))];
