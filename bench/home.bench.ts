// A home of ten rooms, against one of its rooms alone.
import { meshesOf, type Room } from '../src/room/room';
import { transformRoom } from '../src/room/transform';
import { defaultHead } from '../src/survey/spawn';
import { surveyRoom } from '../src/survey/survey';
import { sampleRoom } from '../test/support/samples';
import { timeFit } from './fit/time-fit';
import { HOME, HOME_OFFSETS, homeCapture } from './home';
import { inTurns } from './measure';
import { frameCost } from './page/frame-cost';
import { FIRST_LEVEL, visitRoomhop } from './page/headset-play';
import { withSites, type Sites } from './page/sites';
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
  const head = defaultHead(await surveyRoom(copies(1)));
  const [home, one] = await inTurns(
    () => timeFit(copies(HOME.rooms), FIRST_LEVEL, head),
    () => timeFit(copies(1), FIRST_LEVEL, head),
  );
  return (['survey', 'colliders', 'fit'] as const).map((part) => ({
    name: part,
    unit: 'ms',
    ours: home.map((times) => times[part]),
    baseline: one.map((times) => times[part]),
    target: atMostTimes(HOME.rooms),
  }));
}

async function frameRows({ ours: site }: Sites): Promise<Row[]> {
  const costIn = async (capture?: string) => {
    const visit = await visitRoomhop(site, { room: HOME.room, capture }, FIRST_LEVEL);
    return frameCost(visit).finally(visit.close);
  };
  const [home, one] = await inTurns(
    () => costIn(homeCapture()),
    () => costIn(),
  );
  const names = {
    medianMs: 'script in a frame, median',
    p99Ms: 'script in a frame, p99',
    drawCalls: 'draw calls',
    triangles: 'triangles drawn',
  };
  return Object.entries(names).map(([cost, name]) => ({
    name,
    unit: cost.endsWith('Ms') ? 'ms' : '',
    ours: home.map((each) => each[cost]),
    baseline: one.map((each) => each[cost]),
    target: atMostTimes(SAME),
  }));
}

export default async () => [...(await fitRows()), ...(await withSites(frameRows))];
