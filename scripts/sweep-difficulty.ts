// Fits one level of stepping stones to the samples at each difficulty, and prints how the stand-in fares.
import { loadHavokFromDisk } from '../src/cli/havok';
import { loadRoom } from '../src/cli/room-file';
import { fitLevel } from '../src/level/fit-level';
import type { Level } from '../src/level/format/schema';
import { jobOf } from '../src/level/job';
import { rateCourse, type Rating } from '../src/level/stand-in/rate';
import { World } from '../src/physics/world';
import { SAMPLE_NAMES } from '../src/room/samples';
import { surveyRoom } from '../src/survey/survey';

const STONES: Level = {
  format: 2,
  name: 'Stones',
  places: { low: [{ at: 'air', height: 0.6 }], high: [{ at: 'air', height: 0.9 }] },
  routes: [
    { act: {}, to: 'low', shape: 'arc', jumps: 6 },
    { act: {}, to: 'high', shape: 'zigzag', jumps: 6 },
  ],
};

const world = new World(await loadHavokFromDisk());
const ratings = new Map<number, Rating[]>([1, 2, 3, 4, 5].map((difficulty) => [difficulty, []]));
for (const name of SAMPLE_NAMES) {
  const survey = await surveyRoom((await loadRoom(name)).room);
  world.room.setMeshes(survey.collision);
  world.room.finishOnDemand();
  for (const [difficulty, found] of ratings) {
    const fit = fitLevel({ ...STONES, difficulty }, survey, world, { seed: 1, advises: false });
    if (fit.ok) found.push(rateCourse(jobOf(fit, survey, world), fit));
    else console.log(`NO  difficulty ${difficulty} in ${name}: ${fit.reason}`);
  }
}
for (const [difficulty, found] of ratings) {
  const mean = (of: (rating: Rating) => number) =>
    `${((100 * found.reduce((sum, rating) => sum + of(rating), 0)) / found.length).toFixed(0)}%`;
  const [stick, keys] = (['stick', 'keys'] as const).map((controls) =>
    mean(({ byControls }) => byControls[controls].firstTry),
  );
  console.log(
    `difficulty ${difficulty}: ${mean(({ firstTry }) => firstTry)} first time; ${stick} with a stick, ${keys} with keys`,
  );
}
