import { describe, expect, test } from '@jest/globals';
import { bodyOf } from '../../src/hero/body';
import { seededRandom } from '../../src/math/random';
import { addScaled, scale, type Vec3 } from '../../src/math/vector';
import { World } from '../../src/physics/world';
import { meshesOf } from '../../src/room/room';
import { transformRoom } from '../../src/room/transform';
import { collisionOf } from '../../src/survey/collision';
import { openAirOf } from '../../src/survey/queries/open-air';
import { havok, worldOf } from '../support/havok';
import { sampleRoom } from '../support/samples';
import { boxMesh, boxRoom } from '../support/shapes';

const DOWN: Vec3 = [0, -3, 0];

function lazyWorldOf(meshes) {
  const world = new World(havok);
  world.room.setMeshes(meshes);
  world.room.finishOnDemand();
  return world;
}

describe.each([0, 900])('a real scan, %d m from the origin', (awayM) => {
  test('a search, with chunks built on demand, gets the very hits that plain Havok gives', async () => {
    const room = transformRoom(await sampleRoom('office_small'), {
      position: [awayM, 0, 0],
      rotation: [0, 0, 0, 1],
    });
    const collision = await collisionOf(room);
    const [plain, lazy, isOpenAir] = [worldOf(collision), lazyWorldOf(collision), openAirOf({ collision })];
    const random = seededRandom(awayM);
    const within = (metres: number) => [0, 1, 2].map(() => metres * (2 * random() - 1)) as Vec3;
    const casts = [];
    while (casts.length < 6000) {
      const { capsule } = bodyOf({ crouching: random() < 0.5 }, plain);
      const [start, way] = [addScaled([awayM, 1, 0], within(1), 1), random() < 0.5 ? DOWN : within(2)];
      const hit = plain.cast(capsule, start, way);
      if (!hit) continue;
      // Short moves from within a millimetre of the room are the ones that a wrong tolerance would get wrong.
      const from = addScaled(addScaled(start, way, hit.fraction), hit.normal, 0.001 * random());
      const [x, y, z] = within(0.02);
      for (const move of [[x, 0, z], [x, y, z], scale(hit.normal, -0.001 * random())])
        casts.push([capsule, from, move]);
    }
    const castAll = (world: World) => casts.map(([capsule, from, move]) => world.cast(capsule, from, move));
    const expected = castAll(plain);
    expect(lazy.room.builds).toBe(0);
    lazy.searching(isOpenAir, () => {
      expect(castAll(lazy)).toEqual(expected);
      expect(castAll(lazy)).toEqual(expected);
    });
    expect(expected.filter(Boolean).length).toBeGreaterThan(1000);
    expect(casts.filter(([capsule, from, move]) => isOpenAir(capsule, from, move)).length).toBeGreaterThan(0);
    for (const world of [plain, lazy]) world.dispose();
  });
});

test('a chunk that was never built is forgotten when its mesh goes, and a remembered cast with it', () => {
  const [bare, table] = [meshesOf(boxRoom(4, 4)), boxMesh([1, 0.3, 1], [0.8, 0.6, 0.8])];
  const world = lazyWorldOf([...bare, table]);
  const groundY = () => world.castSphere([1, 1, 1], [1, -1, 1], 0.05).point[1];
  const heights = world.searching(
    () => false,
    () =>
      [bare, [...bare, table], bare].map((meshes) => {
        world.room.setMeshes(meshes);
        world.room.finishOnDemand();
        return Math.abs(Math.round(100 * groundY()));
      }),
  );
  expect(heights).toEqual([0, 60, 0]);
  world.dispose();
});
