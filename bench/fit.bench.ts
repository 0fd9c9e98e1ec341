// From a room to a proved course, for every level of the campaign, against building one mesh shape of that room.
import { CAMPAIGN } from '../src/level/campaign';
import { solidMeshes } from '../src/room/solid';
import { havok } from '../test/support/havok';
import { sampleRoom } from '../test/support/samples';
import { timeFit } from './fit/time-fit';
import { REPEATS } from './measure';
import { atMostTimes, type Row } from './report';
import { oneMeshShapeMs } from './stock-room';

const ROOM = 'music_room';

export default async function (): Promise<Row[]> {
  const meshes = solidMeshes(await sampleRoom(ROOM));
  // Each level gets a freshly read room, so that nothing that was worked out for one level helps the next.
  const timeLevel = async (name: string) => ({ name, ...(await timeFit(await sampleRoom(ROOM), name)) });
  const [times, baseline] = [[], []];
  for (const name of CAMPAIGN) {
    times.push(await timeLevel(name));
    baseline.push(oneMeshShapeMs(havok, meshes));
  }
  const slowest = [times.reduce((most, each) => (each.total > most.total ? each : most))];
  while (slowest.length < REPEATS) slowest.push(await timeLevel(slowest[0].name));
  const row = (name: string, part: string, of = times): Row => ({
    name,
    unit: 'ms',
    ours: of.map((each) => each[part]),
    baseline,
  });
  return [
    { ...row(`survey, colliders, fit and proof in ${ROOM}, median level`, 'total'), target: atMostTimes(3) },
    row('  of which the survey', 'survey'),
    row('  of which the colliders', 'colliders'),
    row('  of which fit and proof', 'fit'),
    { ...row(`the slowest level, ${slowest[0].name}`, 'total', slowest), target: atMostTimes(5) },
  ];
}
