import { loadLevel } from '../src/cli/level-file';
import { CAMPAIGN } from '../src/level/campaign';
import { fitLevel } from '../src/level/fit-level';
import { solidMeshes } from '../src/room/solid';
import { surveyRoom } from '../src/survey/survey';
import { havok, worldOf } from '../test/support/havok';
import { sampleRoom } from '../test/support/samples';
import { percentile, type Row } from './report';
import { oneMeshShapeMs } from './stock-room';

const MOST_TIMES = 5;

/** Each level gets a freshly read room, so that nothing that was worked out for one level helps the next. */
async function timeLevel(name: string) {
  const [room, { level }] = [await sampleRoom('music_room'), loadLevel(name)];
  gc!();
  const began = performance.now();
  const survey = await surveyRoom(room);
  const surveyed = performance.now();
  const world = worldOf(survey.collision);
  const built = performance.now();
  const fit = fitLevel(level, survey, world, { seed: 1 });
  const proved = performance.now();
  world.dispose();
  if (!fit.ok) throw new Error(`${name} does not fit: ${fit.reason}`);
  return { survey: surveyed - began, colliders: built - surveyed, fit: proved - built };
}

export default async function (): Promise<Row[]> {
  const meshes = solidMeshes(await sampleRoom('music_room'));
  const before = oneMeshShapeMs(havok, meshes);
  const times = [];
  for (const name of CAMPAIGN) times.push(await timeLevel(name));
  const baseline = (before + oneMeshShapeMs(havok, meshes)) / 2;
  const row = (name: string, values: number[], fraction = 0.5) => ({
    name,
    unit: 'ms',
    ours: percentile(values, fraction),
    baseline,
  });
  const totals = times.map(({ survey, fit }) => survey + fit);
  const median = row('survey, fit and proof in music_room, median level', totals);
  return [
    { ...median, target: `at most ${MOST_TIMES}`, met: median.ours <= MOST_TIMES * baseline },
    row(
      '  of which the survey',
      times.map(({ survey }) => survey),
    ),
    row(
      '  of which fit and proof',
      times.map(({ fit }) => fit),
    ),
    row(
      '  with the colliders that the proof plays on',
      times.map(({ survey, colliders, fit }) => survey + colliders + fit),
    ),
    row('survey, fit and proof in music_room, slowest level', totals, 1),
  ];
}
