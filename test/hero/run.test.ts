import { describe, expect, test } from '@jest/globals';
import fc from 'fast-check';
import { flatDistance, type Vec3 } from '../../src/math/vector';
import { collisionOf } from '../../src/survey/collision';
import { boxMesh, quadMesh } from '../support/shapes';
import { furnished, last, peak, placesOf, play, supports, testWorld } from './play';
import {
  block,
  board,
  cushion,
  extruded,
  flipped,
  FLOOR,
  floorFrom,
  lumpyFloor,
  lumpyWall,
  onSlope,
  slope,
} from './scenery';

describe('running', () => {
  test('reaches 1 m/s, stops and turns, each within about a tenth of a second', () => {
    const trace = play(furnished(), [0, 0, 0], [[8, { x: 1 }], [13, { x: -1 }], [5]]);
    expect([7, 20, 25].map((step) => trace[step].velocity[0])).toEqual([1, -1, 0]);
  });

  test('speed follows the tilt of the stick, and a diagonal is no faster', () => {
    const speed = (x: number, z: number) => {
      const trace = play(furnished(), [0, 0, 0], [[100, { x, z }]]);
      return flatDistance(trace[9].feet, trace[99].feet);
    };
    expect(speed(0.3, 0)).toBeCloseTo(0.3, 6);
    expect(speed(1, 1)).toBeCloseTo(1, 6);
  });

  test('it turns to face the stick', () => {
    expect(last(play(furnished(), [0, 0, 0], [[10, { x: -1 }]])).facing).toBeCloseTo(90);
  });

  test('a stick that is not a number moves nothing', () => {
    const trace = play(
      furnished(),
      [1, 0, 1],
      [
        [5, { x: NaN, z: 1 }],
        [5, { x: Infinity }],
      ],
    );
    expect(last(trace).feet).toEqual([1, 0, 1]);
  });

  test('A 3 m run over 7 cm triangles with 5 mm of noise: grounded on every step, at an even speed', () => {
    fc.assert(
      fc.property(fc.nat(), fc.integer({ min: -10, max: 10 }), (seed, degrees) => {
        const [x, z] = [Math.cos((degrees * Math.PI) / 180), Math.sin((degrees * Math.PI) / 180)];
        const trace = play(testWorld(lumpyFloor(seed)), [0, 0.01, 0], [[280, { x, z }]]);
        expect(supports(trace)).toEqual(['room']);
        const speeds = trace.slice(9).map((frame, at) => 90 * flatDistance(frame.feet, trace[at + 8].feet));
        expect(Math.min(...speeds)).toBeGreaterThan(0.99);
        expect(Math.max(...speeds)).toBeLessThan(1.01);
      }),
      { seed: 1, numRuns: 15 },
    );
  });

  test.each([1, 2, 3, 4])('a lumpy wall does not snag a hero that runs along it (seed %i)', (seed) => {
    const trace = play(
      testWorld(lumpyFloor(seed), lumpyWall(seed)),
      [0, 0.01, -0.13],
      [[270, { x: 0.87, z: -0.49 }]],
    );
    expect(supports(trace)).toEqual(['room']);
    expect(last(trace).feet[0]).toBeGreaterThan(0.9 * 3 * 0.87);
  });

  test('it stops a radius from a wall, and stays still while it pushes into a corner', () => {
    const world = furnished(block(1), boxMesh([0, 0.5, 1], [4, 1, 1]));
    const trace = play(world, [0, 0, 0], [[150, { x: 0.8, z: 0.6 }]]);
    expect(last(trace).feet[0]).toBeCloseTo(0.45, 3);
    expect(last(trace).feet[2]).toBeCloseTo(0.45, 3);
    expect(placesOf(trace.slice(100))).toBe(1);
  });

  test.each([
    [0, 200],
    [300, 10],
    [-2000, 10],
  ])('a floor %i m from the origin and %i m across is as exact', (at, across) => {
    const world = testWorld(
      boxMesh([at, at - 0.5, at], [across, 1, across]),
      boxMesh([at + 1.5, at, at], [2, 0.078, 4]),
    );
    const trace = play(
      world,
      [at, at, at],
      [
        [90, { x: 1 }],
        [70, { jump: true }],
      ],
    );
    expect(supports(trace.slice(0, 90))).toEqual(['room']);
    expect(last(trace).feet[0] - at).toBeGreaterThan(0.95);
    expect(peak(trace) - at).toBeCloseTo(0.359, 3);
  });

  test('triangles block whichever way they face', () => {
    const trace = play(testWorld(flipped(FLOOR), flipped(block(1))), [0, 0, 0], [[90, { x: 1 }]]);
    expect(supports(trace)).toEqual(['room']);
    expect(last(trace).feet[0]).toBeCloseTo(0.45, 3);
  });

  test('A 20 cm hole in the floor: the hero crosses', async () => {
    const patch = (x0: number, x1: number, z0: number, z1: number): Vec3[] => [
      [x0, 0, z0],
      [x0, 0, z1],
      [x1, 0, z1],
      [x1, 0, z0],
    ];
    const floor = quadMesh([
      patch(-2, 0.5, -2, 2),
      patch(0.7, 2, -2, 2),
      patch(0.5, 0.7, -2, -0.1),
      patch(0.5, 0.7, 0.1, 2),
    ]);
    const trace = play(testWorld(...(await collisionOf({ parts: [floor] }))), [0, 0, 0], [[120, { x: 1 }]]);
    expect(supports(trace)).toEqual(['room']);
    expect(last(trace).feet[0]).toBeGreaterThan(1.25);
  });

  test('Two floor chunks 1 cm apart: the hero crosses', () => {
    const beside = play(testWorld(floorFrom(-1, 0.5), floorFrom(0.51, 2)), [0, 0, 0], [[90, { x: 1 }]]);
    const above = play(testWorld(floorFrom(-1, 0.5), floorFrom(0.5, 2, 0.01)), [0, 0, 0], [[90, { x: 1 }]]);
    for (const trace of [beside, above]) {
      expect(supports(trace)).toEqual(['room']);
      expect(last(trace).feet[0]).toBeGreaterThan(0.96);
    }
  });
});

describe('steps', () => {
  test.each([0.005, 0.02, 0.039, 0.04])('a step of %f m is walked up and down at full speed', (height) => {
    const trace = play(furnished(block(height)), [0, 0, 0], [[270, { x: 1 }]]);
    expect(supports(trace)).toEqual(['room']);
    expect(trace[130].feet[1]).toBeCloseTo(height, 3);
    expect(peak(trace)).toBeLessThan(height + 0.0005);
    expect(last(trace).feet[0]).toBeGreaterThan(2.95);
    expect(last(trace).feet[1]).toBeCloseTo(0, 3);
  });

  test.each([0.041, 0.045, 0.06])('a step of %f m is a wall', (height) => {
    const trace = play(furnished(block(height)), [0, 0, 0], [[120, { x: 1 }]]);
    expect(peak(trace)).toBeLessThan(0.001);
    expect(last(trace).feet[0]).toBeLessThan(0.46);
  });

  test('the limit holds at any speed and angle, standing or crawling, on the room and on a piece', () => {
    const ways = fc.record({
      tilt: fc.integer({ min: 2, max: 10 }),
      degrees: fc.integer({ min: -70, max: 70 }),
      crouch: fc.boolean(),
      isPiece: fc.boolean(),
      height: fc.constantFrom(0.039, 0.042),
    });
    fc.assert(
      fc.property(ways, ({ tilt, degrees, crouch, isPiece, height }) => {
        const world = isPiece ? furnished() : furnished(block(height));
        if (isPiece) world.setPieces([{ center: [1.5, height / 2, 0], size: [2, height, 4], yaw: 0 }]);
        const [x, z] = [Math.cos, Math.sin].map((part) => (part((degrees * Math.PI) / 180) * tilt) / 10);
        const trace = play(world, [0.44, 0, 0], [[Math.ceil(25 / x), { x, z, crouch }]]);
        expect(supports(trace)).not.toContain('air');
        expect(last(trace).feet[1]).toBeCloseTo(height < 0.04 ? height : 0, 3);
      }),
      { seed: 2, numRuns: 60 },
    );
  });

  test.each([
    ['a cable', boxMesh([0.5, 0.01, 0], [0.012, 0.02, 4])],
    ['a rounded rug', cushion(0.035, 0.035)],
    [
      'a steep ridge',
      extruded([
        [0.5, 0],
        [0.52, 0.038],
        [0.54, 0],
      ]),
    ],
  ])('%s is walked over', (_, obstacle) => {
    const trace = play(furnished(obstacle), [0, 0, 0], [[90, { x: 1 }]]);
    expect(supports(trace)).toEqual(['room']);
    expect(last(trace).feet[0]).toBeGreaterThan(0.95);
  });

  test('stairs of 4 cm are walked up, and hold the hero on the way down', () => {
    const stairs = [1, 2, 3, 4, 5].map((at) => boxMesh([0.1 * at + 1.2, 0.02 * at, 0], [2, 0.04 * at, 4]));
    const trace = play(
      furnished(...stairs),
      [0, 0, 0],
      [
        [90, { x: 1 }],
        [100, { x: -1 }],
      ],
    );
    expect(peak(trace)).toBeCloseTo(0.2, 3);
    expect(supports(trace)).toEqual(['room']);
  });

  test('a hero that stops anywhere on the edge of a step ends up standing still on one level', () => {
    for (let steps = 38; steps < 50; steps++) {
      const trace = play(furnished(block(0.04)), [0, 0, 0], [[steps, { x: 1 }], [30]]);
      const [x, y] = last(trace).feet;
      expect(Math.min(y, Math.hypot(Math.max(0, 0.5 - x), 0.04 - y))).toBeLessThan(0.04);
      expect(y < 0.001 || y > 0.025).toBe(true);
      expect(placesOf(trace.slice(-18))).toBe(1);
    }
  });
});

describe('slopes', () => {
  test.each([10, 30, 44, 45])(
    'it stands still on %i°, and runs up and down without leaving it',
    (degrees) => {
      const world = furnished(slope(degrees));
      const standing = play(world, onSlope(degrees, 0.3), [[90]]);
      expect(supports(standing)).toEqual(['room']);
      expect(placesOf(standing)).toBe(1);
      const running = play(
        world,
        [0, 0, 0],
        [
          [120, { x: 1 }],
          [130, { x: -1 }],
        ],
      );
      expect(supports(running)).toEqual(['room']);
      expect(running[119].feet[0]).toBeGreaterThan(1.28);
    },
  );

  test.each([46, 50, 60, 80])('it slides off %i°, and cannot walk or hop up', (degrees) => {
    const world = furnished(slope(degrees));
    expect(last(play(world, onSlope(degrees, 0.6), [[90, { x: 1 }]])).feet[1]).toBeLessThan(0.001);
    expect(peak(play(world, [0, 0, 0], [[180, { x: 1 }]]))).toBeLessThan(0.001);
    const hops = Array.from({ length: 40 }, (_, at) => [20, { x: 1, jump: at % 3 < 2 }]);
    expect(peak(play(world, [0, 0, 0], hops))).toBeLessThan(0.33);
  });

  test.each([50, 65, 85])('a crevice with sides of %i° holds it still, and it can jump', (degrees) => {
    const side = 1 / Math.tan((degrees * Math.PI) / 180);
    const world = testWorld(
      extruded([
        [-side, 1],
        [0, 0],
        [side, 1],
      ]),
    );
    const trace = play(world, [0.01, 0.9, 0], [[120], [60, { jump: true }]]);
    expect(supports(trace.slice(70, 120))).toEqual(['room']);
    expect(placesOf(trace.slice(70, 120))).toBe(1);
    expect(peak(trace.slice(120)) - trace[119].feet[1]).toBeCloseTo(0.32, 3);
  });
});

describe('crouching', () => {
  const crawlTo = (gap: number, crouch: boolean) =>
    last(play(furnished(board(0.5, gap)), [0.3, 0, 0], [[120, { x: 1, crouch }]])).feet[0];

  test('it fits under 25 cm standing and 14 cm crouched, and no less', () => {
    expect([crawlTo(0.251, false), crawlTo(0.141, true)].map((x) => x > 0.9)).toEqual([true, true]);
    expect([crawlTo(0.245, false), crawlTo(0.135, true)].map((x) => x < 0.5)).toEqual([true, true]);
  });

  test('it never stands or jumps up into furniture, and stands as soon as it is out', () => {
    const trace = play(
      furnished(board(0.5, 0.16)),
      [0.3, 0, 0],
      [
        [90, { x: 1, crouch: true }],
        [30, { jump: true }],
        [170, { x: 1 }],
      ],
    );
    const under = trace.filter(({ feet }) => feet[0] > 0.5 && feet[0] < 1.5);
    expect(under.every((frame) => frame.crouching)).toBe(true);
    expect(peak(under)).toBeLessThan(0.0205);
    expect(trace.findLast((frame) => frame.crouching)!.feet[0]).toBeLessThan(1.55);
  });

  test('it stands up beside a wall that leans over it a little', () => {
    const wall = extruded([
      [0.5, 0],
      [0.4, 1],
    ]);
    expect(last(play(furnished(wall), [0.3, 0, 0], [[60, { x: 1, crouch: true }], [1]])).crouching).toBe(
      false,
    );
  });

  test('a hero that starts under furniture starts crouched', () => {
    const hero = last(play(furnished(board(0.5, 0.16)), [1, 0, 0], [[10]]));
    expect(hero).toMatchObject({ crouching: true, support: 'room', feet: [1, 0, 0] });
  });
});
