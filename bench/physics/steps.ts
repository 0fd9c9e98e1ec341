import { NO_INTENT } from '../../src/hero/intent';
import { yawDirection } from '../../src/math/pose';
import { randomItem, seededRandom } from '../../src/math/random';
import { addScaled, raise, type Vec3 } from '../../src/math/vector';
import type { World } from '../../src/physics/world';
import type { Survey } from '../../src/survey/types';
import { startingPlaces, wildInput } from '../../test/hero/wild-input';
import { percentile } from '../report';
import type { PlayerAt } from './players';

const EPISODES = 8;
const EPISODE_STEPS = 900;
const RUNS = 40;
const RUN_STEPS = 90;
const SETTLING_STEPS = 30;
const LEVEL_WITHIN_M = 0.015;

/** The p99 of a step in microseconds, for each player. They take turns, so that noise falls on all alike. */
export function stepTimes(survey: Survey, players: PlayerAt[]): number[] {
  const times = players.map((): number[] => []);
  startingPlaces(survey, EPISODES + 1).forEach((start, episode) => {
    players.forEach((playerAt, index) => {
      const [player, input] = [playerAt(start), wildInput(episode)];
      for (let step = 0; step < EPISODE_STEPS; step++) {
        const intent = input.next().value;
        const before = performance.now();
        player.step(intent);
        // The first episode only warms up the compiler.
        if (episode > 0) times[index].push(1000 * (performance.now() - before));
      }
      player.dispose();
    });
  });
  return times.map((list) => percentile(list, 0.99));
}

function isLevelAndClear(world: World, from: Vec3, way: Vec3): boolean {
  if (world.castSphere(raise(from, 0.16), raise(addScaled(from, way, 1.1), 0.16), 0.12)) return false;
  return Array.from({ length: 56 }, (_, at) => addScaled(from, way, at * 0.02)).every((point) => {
    const ground = world.castSphere(raise(point, 0.1), raise(point, -0.1), 0.01);
    return ground && Math.abs(ground.point[1] - from[1]) < LEVEL_WITHIN_M;
  });
}

/** The steps off the ground in one-second runs over clear, level floor, for each player. */
export function groundLost(survey: Survey, world: World, players: PlayerAt[]): number[] {
  const random = seededRandom(1);
  const lost = players.map(() => 0);
  for (let runs = 0; runs < RUNS;) {
    const [from, way] = [randomItem(random, survey.people), yawDirection(360 * random())];
    if (!isLevelAndClear(world, from, way)) continue;
    runs++;
    players.forEach((playerAt, index) => {
      const player = playerAt(raise(from, 0.03));
      for (let step = 0; step < SETTLING_STEPS; step++) player.step(NO_INTENT);
      for (let step = 0; step < RUN_STEPS; step++) {
        if (!player.step({ ...NO_INTENT, x: way[0], z: way[2] })) lost[index]++;
      }
      player.dispose();
    });
  }
  return lost;
}
