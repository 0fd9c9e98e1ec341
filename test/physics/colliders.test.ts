import { describe, expect, test } from '@jest/globals';
import fc from 'fast-check';
import { createHero } from '../../src/hero/hero';
import { stepHero } from '../../src/hero/step';
import { raise, type Vec3 } from '../../src/math/vector';
import { Toys } from '../../src/physics/toys';
import { World } from '../../src/physics/world';
import { meshesOf, type RoomMesh } from '../../src/room/room';
import { last, play, supports, testWorld } from '../hero/play';
import { floorFrom, lumpy, lumpyFloor } from '../hero/scenery';
import { wildInput } from '../hero/wild-input';
import { havok } from '../support/havok';
import { usedHavokBytes } from '../support/havok-memory';
import { sampleRoom } from '../support/samples';
import { quadMesh } from '../support/shapes';

const ORIGIN: Vec3 = [0, 0, 0];
const office = meshesOf(await sampleRoom('office_small'));

const tile = (id: string, x: number, y = 0): RoomMesh => ({ ...floorFrom(x - 0.2, x + 0.2, y), id });
const copyOf = (mesh: RoomMesh) => structuredClone(mesh);
const report = (world: World, part: RoomMesh) => world.room.apply({ type: 'updated', part });
const oneSlice = (world: World, near = ORIGIN) => world.room.work({ budgetMs: -1, now: () => 0, near });

function heightAt(world: World, x: number, z = 0): number | null {
  const hit = world.castSphere([x, 1, z], [x, -1, z], 0.01);
  return hit && Math.round(hit.point[1] * 1000) / 1000 + 0;
}

/** The x of each tile, in the order that they reach height `y`. */
function orderOfArrival(world: World, xs: number[], y: number, near = ORIGIN): number[] {
  const arrived = new Set<number>();
  while (world.room.pending > 0) {
    oneSlice(world, near);
    for (const x of xs) if (heightAt(world, x) === y) arrived.add(x);
  }
  return [...arrived];
}

describe('the order of building', () => {
  test('nearest the hero first', () => {
    const world = testWorld();
    world.room.setMeshes([1, 9, 5, 7].map((x) => tile(`${x}`, x)));
    expect(orderOfArrival(world, [1, 5, 7, 9], 0, [7.5, 0, 0])).toEqual([7, 9, 5, 1]);
  });

  test('within one large mesh too', () => {
    const world = testWorld();
    world.room.setMeshes([lumpy(1, [10, 0.7], 0, (u, v) => [u, 0, v - 0.35])]);
    expect(orderOfArrival(world, [0.5, 4.5, 6.5, 9.5], 0, [6.5, 0, 0])).toEqual([6.5, 4.5, 9.5, 0.5]);
  });

  test('never built before nearer', () => {
    const world = testWorld(tile('near', 0));
    report(world, tile('near', 0, 0.1));
    report(world, tile('far', 8, 0.1));
    expect(orderOfArrival(world, [0, 8], 0.1)).toEqual([8, 0]);
  });

  test.each([3, -3])('of two as near, the oldest (%i)', (older) => {
    const world = testWorld();
    report(world, lumpyFloor(1));
    report(world, tile('older', 4 * older));
    for (let frame = 0; frame < 12; frame++) oneSlice(world);
    const { positions } = tile('older', 4 * older);
    report(world, { ...tile('newer', 0), positions: positions.map((value) => -value) });
    expect(orderOfArrival(world, [-12, 12], 0)).toEqual([4 * older, -4 * older]);
  });
});

describe('a live room', () => {
  test('reporting builds nothing by itself', () => {
    const world = testWorld();
    world.room.setMeshes(office);
    expect(world.room.builds).toBe(0);
    expect(world.room.pending).toBe(office.length);
  });

  test('a surface that is reported again unchanged costs no rebuild, even under a new id', () => {
    const world = testWorld(...office);
    const { builds } = world.room;
    world.room.setMeshes(office);
    expect(world.room.pending).toBe(0);
    for (const id of ['', 'new ']) {
      world.room.setMeshes(office.map((mesh) => ({ ...copyOf(mesh), id: id + mesh.id })));
      world.room.finish();
    }
    expect(world.room.builds).toBe(builds);
  });

  test('a small change to a large mesh rebuilds only the chunks that it touches', () => {
    const floor = lumpyFloor(1);
    const world = testWorld(floor);
    const { builds } = world.room;
    const changed = copyOf(floor);
    changed.positions[0] += 0.001;
    report(world, changed);
    world.room.finish();
    expect(builds).toBeGreaterThan(15);
    expect(world.room.builds).toBe(builds + 1);
  });

  test.each([
    ['under its own id', 'floor', 0.012],
    ['by another surface', 'other', -0.012],
  ])(
    'The chunk under the hero is replaced %s: the new collider is in before the old one is out',
    (_, id, y) => {
      const world = testWorld({ ...lumpyFloor(1, 0), id: 'floor' });
      const replacement = { ...lumpy(1, [4, 1.4], 0, (u, v) => [u - 0.5, y, v - 0.7]), id };
      const trace = play(world, ORIGIN, [[150]], (step) =>
        step === 5 ? world.room.setMeshes([replacement]) : oneSlice(world),
      );
      expect(world.room.pending).toBe(0);
      expect(supports(trace)).toEqual(['room']);
      expect(last(trace).feet[1]).toBeCloseTo(y, 3);
    },
  );

  test('A hundred chunks change every frame: no frame goes over budget, and none is left behind', () => {
    const xs = Array.from({ length: 100 }, (_, x) => x / 5);
    const patch = (x: number, y: number) => ({ ...floorFrom(x - 0.05, x + 0.05, y), id: `${x}` });
    const world = testWorld(...xs.map((x) => patch(x, 0)));
    let time = 0;
    const now = () => (time += 0.03);
    for (let frame = 1; frame <= 1100; frame++) {
      for (const x of xs) report(world, patch(x, 0.1 + frame / 2000));
      const start = time;
      world.room.work({ budgetMs: 1, now, near: ORIGIN });
      expect(time - start).toBeLessThanOrEqual(1.03);
    }
    expect(xs.filter((x) => !heightAt(world, x))).toEqual([]);
    world.room.finish();
    expect(new Set(xs.map((x) => heightAt(world, x)))).toEqual(new Set([0.65]));
  });

  test('after any reports and any work, the colliders are those of the last report', () => {
    const action = fc.record({ x: fc.nat(3), y: fc.option(fc.constantFrom(0.1, 0.2)), slices: fc.nat(6) });
    fc.assert(
      fc.property(fc.array(action, { maxLength: 30 }), (actions) => {
        const world = testWorld();
        const expected = [null, null, null, null];
        for (const { x, y, slices } of actions) {
          world.room.apply(y ? { type: 'added', part: tile(`${x}`, x, y) } : { type: 'removed', id: `${x}` });
          for (let slice = 0; slice < slices; slice++) oneSlice(world);
          expected[x] = y;
        }
        world.room.finish();
        expect(expected.map((_, x) => heightAt(world, x))).toEqual(expected);
        expect(havok.HP_World_GetNumBodies(world.space.id)[1]).toBe(expected.filter(Boolean).length);
      }),
      { seed: 1, numRuns: 40 },
    );
  });

  test('empty, flat, stacked and not-a-number triangles are harmless', () => {
    const square = (y: number): Vec3[] => [
      [0, y, 0],
      [0, y, 1],
      [1, y, 1],
      [1, y, 0],
    ];
    const point: Vec3 = [3, 0, 3];
    const world = testWorld(
      quadMesh([]),
      quadMesh([[point, point, point, point]]),
      quadMesh([square(NaN), ...Array(400).fill(square(0.2))]),
    );
    expect(heightAt(world, 0.3, 0.6)).toBe(0.2);
    expect(world.hasGroundBelow([0.5, 0.5, 0.5])).toBe(true);
    expect(world.hasGroundBelow([0.5, 0.1, 0.5])).toBe(false);
  });
});

test('A room is loaded 100 times: bodies, shapes and memory return to where they began', () => {
  const cycle = () => {
    const world = new World(havok);
    world.room.setMeshes(office);
    world.room.finish();
    world.setPieces([{ center: ORIGIN, size: [0.3, 0.04, 0.3], yaw: 0 }]);
    const toys = new Toys(world, [
      { kind: 'ball', center: raise(ORIGIN, 0.1), size: [0.1, 0.1, 0.1], yaw: 0 },
    ]);
    const [hero, input] = [createHero(raise(ORIGIN, 0.02)), wildInput(1)];
    for (let step = 0; step < 10; step++) {
      stepHero(hero, input.next().value, world);
      toys.step(1 / 90, hero);
    }
    toys.dispose();
    world.dispose();
  };
  const objects = havok.HP_GetStatistics()[1];
  cycle();
  const used = usedHavokBytes(havok);
  for (let load = 1; load < 100; load++) cycle();
  expect(havok.HP_GetStatistics()[1]).toEqual(objects);
  expect(usedHavokBytes(havok) - used).toBeLessThan(16_384);
});
