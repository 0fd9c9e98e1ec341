import { NO_INTENT, type Intent } from '../../src/hero/intent';
import { yawDirection } from '../../src/math/pose';
import { randomBetween, randomItem, seededRandom } from '../../src/math/random';
import { raise, type Vec3 } from '../../src/math/vector';
import { spotPosition } from '../../src/survey/queries/ground';
import type { Survey } from '../../src/survey/types';

/** A restless player, without end: long runs into things, flicks, mashed and held buttons, and rests. */
export function* wildInput(...seeds: number[]): Generator<Intent, never> {
  const random = seededRandom(...seeds);
  for (;;) {
    const mood = random();
    const isResting = mood < 0.12;
    const steps = isResting
      ? 110
      : mood < 0.45
        ? randomBetween(random, 1, 12)
        : randomBetween(random, 20, 160);
    const [x, , z] = yawDirection(360 * random());
    const tilt = random() < 0.75 ? 1 : random();
    const crouch = random() < 0.25;
    const jumpEvery = random() < 0.45 ? Infinity : randomBetween(random, 2, 80);
    const held = randomBetween(random, 0.05, 0.95);
    for (let step = 0; step < steps; step++) {
      const jump = jumpEvery < Infinity && step % jumpEvery < held * jumpEvery;
      yield isResting ? NO_INTENT : { x: x * tilt, z: z * tilt, jump, crouch };
    }
  }
}

/** Places with room to stand: every second one anywhere, and the others on furniture if there is any. */
export function startingPlaces({ ground }: Survey, count: number): Vec3[] {
  const random = seededRandom(count);
  const roomy = [...ground.y.keys()].filter(
    (spot) => ground.headroom[spot] > 0.27 && ground.margin[spot] > 0.04,
  );
  const raised = roomy.filter((spot) => ground.patches[ground.patch[spot]].kind !== 'floor');
  return Array.from({ length: count }, (_, at) =>
    raise(spotPosition(ground, randomItem(random, at % 2 && raised.length ? raised : roomy)), 0.02),
  );
}
