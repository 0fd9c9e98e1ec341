import { describe, expect, test } from '@jest/globals';
import fc from 'fast-check';
import { createHero } from '../../src/hero/hero';
import { launchHero } from '../../src/hero/launch';
import { boxMesh } from '../support/shapes';
import { eventsOf, furnished, last, peak, placesOf, play, supports, testWorld, type Script } from './play';
import { block, board, cushion, extruded, FLOOR, lumpy, lumpyWall } from './scenery';

const jumps = (trace) => eventsOf(trace).filter((event) => event === 'jump').length;

describe('jumping', () => {
  test('a held jump leaves on the step of the press, rises 0.32 m, and happens once', () => {
    const trace = play(furnished(), [0, 0, 0], [[200, { jump: true }]]);
    expect(trace[0].support).toBe('air');
    expect(trace[0].feet[1]).toBeGreaterThan(0.02);
    expect(peak(trace)).toBeCloseTo(0.32, 3);
    expect(eventsOf(trace)).toEqual(['jump', 'land']);
  });

  test('a tap rises under half as high, and a longer press always rises more', () => {
    const world = furnished();
    const heights = [1, 3, 6, 10, 15, 25].map((steps) =>
      peak(play(world, [0, 0, 0], [[steps, { jump: true }], [60]])),
    );
    expect(heights[0]).toBeGreaterThan(0.08);
    expect(heights[2]).toBeLessThan(0.16);
    expect(heights).toEqual(heights.toSorted());
  });

  test('it hangs at the apex and falls faster than it rose', () => {
    const trace = play(furnished(), [0, 0, 0], [[70, { jump: true }]]);
    const pull = (step: number) => trace[step].velocity[1] - trace[step + 1].velocity[1];
    expect(pull(30) / pull(5)).toBeCloseTo(0.5);
    expect(pull(50) / pull(5)).toBeCloseTo(1.5);
  });

  test.each([true, false])('a jump from a crouch rises 45%% more (crouch still held: %s)', (crouch) => {
    const trace = play(
      furnished(),
      [0, 0, 0],
      [
        [10, { crouch: true }],
        [80, { jump: true, crouch }],
      ],
    );
    expect(peak(trace) / 0.32).toBeCloseTo(1.45, 2);
  });

  test('it can be steered in the air', () => {
    const trace = play(
      furnished(),
      [0, 0, 0],
      [
        [10, { jump: true }],
        [20, { jump: true, x: 1 }],
        [25, { jump: true, x: -1 }],
      ],
    );
    expect([trace[29].velocity[0], last(trace).velocity[0]]).toEqual([1, -1]);
  });

  test.each([
    [0, 1],
    [9, 1],
    [10, 0],
  ])('a press %i steps after the step that left the table jumps %i times', (late, count) => {
    const world = furnished(block(0.7));
    const left = play(world, [0.7, 0.7, 0], [[60, { x: -1 }]]).findIndex((frame) => frame.support === 'air');
    expect(
      jumps(
        play(
          world,
          [0.7, 0.7, 0],
          [
            [left + 1 + late, { x: -1 }],
            [1, { jump: true }],
          ],
        ),
      ),
    ).toBe(count);
  });

  test.each([
    [0, 1],
    [8, 1],
    [9, 0],
  ])('a press %i steps before the step that lands jumps %i times', (early, count) => {
    const world = furnished();
    const lands = play(world, [0, 0.5, 0], [[60]]).findIndex((frame) => frame.support === 'room');
    const trace = play(world, [0, 0.5, 0], [[lands - early], [60, { jump: true }]]);
    expect(jumps(trace)).toBe(count);
    expect(peak(trace.slice(lands))).toBeCloseTo(0.32 * count, 3);
  });

  test('there is no second jump in the air, nor a first for a hero that starts there', () => {
    expect(jumps(play(furnished(), [0, 0, 0], [[2, { jump: true }], [1], [50, { jump: true }]]))).toBe(1);
    expect(jumps(play(furnished(), [0, 1, 0], [[20, { jump: true }]]))).toBe(0);
  });

  test.each([0.005, 0.02, 0.039])('a corner that overlaps the head by %f m is slipped round', (overlap) => {
    const trace = play(furnished(board(0.05 - overlap, 0.35)), [0, 0, 0], [[60, { jump: true }]]);
    expect(peak(trace)).toBeCloseTo(0.32, 3);
    expect(eventsOf(trace)).toEqual(['jump', 'land']);
    expect(last(trace).feet[0]).toBeGreaterThan(-overlap - 0.015);
  });

  test('a ceiling ends the jump at once', () => {
    const trace = play(furnished(board(-0.5, 0.35)), [0, 0, 0], [[25, { jump: true }]]);
    expect(peak(trace)).toBeCloseTo(0.1, 3);
    expect(eventsOf(trace)).toEqual(['jump', 'bonk', 'land']);
  });

  test('a lumpy wall neither shortens a jump nor gives a foothold', () => {
    fc.assert(
      fc.property(fc.nat(), fc.integer({ min: 0, max: 9 }), (seed, tenths) => {
        const push = { x: tenths / 10, z: -1 };
        const trace = play(
          furnished(lumpyWall(seed)),
          [0, 0, -0.1],
          [
            [20, push],
            [70, { ...push, jump: true }],
          ],
        );
        expect(peak(trace)).toBeCloseTo(0.32, 3);
        expect(eventsOf(trace)).toEqual(['jump', 'land']);
      }),
      { seed: 3, numRuns: 25 },
    );
  });

  test.each([0.01, 0.25, 0.9])('a launch of %f m rises just that, whatever the button does', (height) => {
    for (const jump of [true, false]) {
      const hero = createHero([0, 0, 0]);
      hero.wasJumpDown = jump;
      launchHero(hero, height);
      expect(peak(play(furnished(), hero, [[100, { jump }]]))).toBeCloseTo(height, 3);
    }
  });

  test('a fall at top speed stops on a floor of no thickness', () => {
    const trace = play(testWorld(FLOOR), [0, 3, 0], [[120]]);
    expect(Math.min(...trace.map((frame) => frame.velocity[1]))).toBe(-3.5);
    expect(Math.min(...trace.map((frame) => frame.feet[1]))).toBeCloseTo(0, 3);
  });
});

describe('ledges', () => {
  const leap: Script = [[20, { x: 1 }], [100, { x: 1, jump: true }], [30]];
  const expectClimbed = (trace, height: number) => {
    expect(eventsOf(trace)).toEqual(['jump', 'grab', 'climbed']);
    expect(last(trace).feet[1]).toBeCloseTo(height, 1);
    expect(placesOf(trace.slice(-20))).toBe(1);
  };

  test.each([0.38, 0.45, 0.55])('a sharp edge at %f m is caught and climbed', (height) => {
    expectClimbed(play(furnished(block(height)), [0.1, 0, 0], leap), height);
  });

  test.each([0.02, 0.05, 0.1, 0.15])('a seat rounded to a radius of %f m is caught and climbed', (radius) => {
    expectClimbed(play(furnished(cushion(0.48, radius)), [0.1, 0, 0], leap), 0.48);
  });

  test('a lumpy couch is climbed from any angle', () => {
    const couch = (u: number, v: number, bump: number): [number, number, number] => {
      const turn = Math.min(Math.PI / 2, Math.max(0, (u - 0.38) / 0.08));
      const [up, back] = [Math.min(u, 0.38), Math.max(0, u - 0.38 - 0.04 * Math.PI)];
      return [0.58 + back - (0.08 + bump) * Math.cos(turn), up + (0.08 + bump) * Math.sin(turn), v - 1.4];
    };
    fc.assert(
      fc.property(fc.nat(), fc.integer({ min: -55, max: 55 }), (seed, degrees) => {
        const [x, z] = [Math.cos((degrees * Math.PI) / 180), Math.sin((degrees * Math.PI) / 180)];
        const world = furnished(lumpy(seed, [1.8, 2.8], 0.008, couch));
        expectClimbed(play(world, [0.35, 0, 0], [[100, { x, z, jump: true }], [30]]), 0.46);
      }),
      { seed: 4, numRuns: 25 },
    );
  });

  test.each([0.4, 0.47, 0.54])('a thin platform at %f m is caught and climbed', (top) => {
    const world = furnished();
    world.setPieces([{ center: [1.5, top - 0.02, 0], size: [2, 0.04, 1], yaw: 0 }]);
    const trace = play(world, [0.1, 0, 0], leap);
    expectClimbed(trace, top);
    expect(last(trace)).toMatchObject({ support: 'piece', piece: 0 });
  });

  test('a wall out of reach is not climbed, but a jump from a crouch reaches further', () => {
    const world = furnished(block(0.6));
    expect(supports(play(world, [0.1, 0, 0], leap))).not.toContain('ledge');
    expectClimbed(play(world, [0.4, 0, 0], [[5, { crouch: true }], [110, { x: 1, jump: true }], [30]]), 0.6);
  });

  test('an edge that is only just missed is landed on, with no climb', () => {
    const trace = play(furnished(block(0.34)), [0.1, 0, 0], leap);
    expect(eventsOf(trace)).toEqual(['jump', 'land']);
    expect(last(trace).feet[1]).toBeCloseTo(0.34, 3);
  });

  test('a light touch of the stick does not keep a falling hero on an edge', () => {
    const trace = play(furnished(block(0.5)), [0.452, 0.55, 0], [[45, { x: 0.05 }]]);
    expect(last(trace).feet[1]).toBeCloseTo(0, 3);
  });

  test('there is no grab without a push, and pulling away lets go', () => {
    const world = furnished(block(0.5));
    expect(supports(play(world, [0.45, 0, 0], [[70, { jump: true }]]))).not.toContain('ledge');
    const trace = play(
      world,
      [0.45, 0, 0],
      [
        [36, { x: 1, jump: true }],
        [60, { x: -1 }],
      ],
    );
    expect(eventsOf(trace)).toEqual(['jump', 'grab', 'land']);
    expect(last(trace).feet[1]).toBeCloseTo(0, 3);
  });

  test('a low shelf is entered crouching, and a slot too low for that is not grabbed', () => {
    const enter = (gap: number) =>
      play(furnished(block(0.45), boxMesh([1.5, 0.95 + gap, 0], [2, 1, 4])), [0.1, 0, 0], leap);
    expectClimbed(enter(0.17), 0.45);
    expect(last(enter(0.17)).crouching).toBe(true);
    expect(supports(enter(0.12))).not.toContain('ledge');
  });

  test('a seat with a raised lip is climbed', () => {
    const seat = extruded([
      [0.5, 0],
      [0.5, 0.5],
      [0.505, 0.5],
      [0.505, 0.44],
      [2.5, 0.44],
    ]);
    expect(last(play(furnished(seat), [0.1, 0, 0], leap)).feet[1]).toBeCloseTo(0.44, 3);
  });
});
