import { NullEngine } from '@babylonjs/core/Engines/nullEngine';
import { TransformNode } from '@babylonjs/core/Meshes/transformNode';
import { Scene } from '@babylonjs/core/scene';
import { afterAll, expect, test } from '@jest/globals';
import { makePiece } from '../../src/game/pieces/kinds';
import { PIECE_NAMES } from '../../src/game/pieces/names';
import { THEMES } from '../../src/game/theme';
import { Brush } from '../../src/view/draw/brush';
import { Glows } from '../../src/view/draw/glows';
import { modelled, trace } from '../../src/view/draw/model';
import { Tracing } from '../../src/view/draw/tracing';
import { COLORS } from '../../src/view/palette';
import { sittingAtRest } from '../../src/view/pieces/at-rest';
import { LOOKS } from '../../src/view/pieces/looks';
import { PACE, sketched } from '../../src/view/pieces/sketch';
import { styleOf } from '../../src/view/pieces/styles';

const engine = new NullEngine();
const root = new TransformNode('room', new Scene(engine));
const [brush, glows] = [new Brush(root, {}), new Glows(root)];
afterAll(() => engine.dispose());

/** The numbers of every part that is drawn, sixteen to a part. */
function drawn(draw: () => void): number[] {
  const paper = new Tracing();
  trace(paper, brush, glows, draw);
  return [paper.solids, paper.glows].flatMap(({ data, count }) => [...data.subarray(0, 16 * count)]);
}

const widestGap = (a: number[], b: number[]) =>
  a.reduce((most, each, at) => Math.max(most, Math.abs(each - b[at])), 0);

/** These four numbers are a glow's size, and a solid's rotation, which is never all zeros. */
const isBlankGlow = (numbers: number[], first: number) =>
  numbers.slice(first + 4, first + 8).every((each) => each === 0);

test('a model is drawn as its parts would be, in a frame that is moved, turned and scaled', () => {
  const parts = (pen: Brush) =>
    pen
      .add('box', COLORS.sun, [0.1, 0.2, 0.3], [0.3, 0.1, 0.2], { yaw: 30, bevel: 0.02 })
      .turn({ pitch: 40 })
      .disc(COLORS.sky, [0, 0.1, 0], 0.2, 0.05)
      .rod(COLORS.ink, [0, 0, 0], [0.2, 0.3, 0], 0.01);
  const [direct, kept] = [parts, modelled(parts)].map((draw) =>
    drawn(() => draw(brush.place([1, 2, 3], 70).turn({ roll: 20 }).scale(1.7))),
  );
  expect(kept).toHaveLength(3 * 16);
  expect(widestGap(direct, kept)).toBeLessThan(1e-6);
});

test('a sketch is described only at its key frames, and again when the piece changes', () => {
  const sitting = sittingAtRest({ brush, glows }, makePiece('platform', [0, 0, 0]), 0);
  let described = 0;
  const draw = sketched(PACE.swaying, ({ time, count }) => {
    described++;
    brush.ball(COLORS.sun, [time, count, 0], 0.1);
  });
  for (let frame = 90; frame < 180; frame++) {
    sitting.time = frame / 90;
    expect(drawn(() => draw(sitting))[0]).toBeCloseTo(sitting.time, 5);
  }
  expect(described).toBeLessThanOrEqual(PACE.swaying + 3);
  Object.assign(sitting, { count: 2, version: 1 });
  expect(drawn(() => draw(sitting))[1]).toBe(2);
});

test('a model can be put at a point of the frame, which stays as it was', () => {
  const model = modelled((pen) => pen.add('box', COLORS.sun, [0.1, 0, 0], [0.3, 0.1, 0.2], { roll: 30 }));
  const start = () => brush.place([1, 2, 3], 70).scale(2);
  const moved = drawn(() => (model(start().move([0, 0.2, 0.4]).scale(0.5)), model(start())));
  const put = drawn(() => (model(start(), [0, 0.2, 0.4], 0.5), model(brush)));
  expect(widestGap(moved, put)).toBeLessThan(1e-6);
});

test('turns about one axis add up to a whole turn', () => {
  const part = (pen: Brush) => pen.add('box', COLORS.sun, [0.1, 0.2, 0.3], [0.3, 0.1, 0.2]);
  const whole = drawn(() => part(brush.place([1, 2, 3], 10).turn({ yaw: 50, pitch: -20, roll: 75 })));
  const inSteps = drawn(() => part(brush.place([1, 2, 3], 10).spin(50).tip(-20).lean(75)));
  expect(widestGap(whole, inSteps)).toBeLessThan(1e-6);
});

test.each([
  ['grown', 'grows', (share: number) => share],
  ['grown', 'sinks', (share: number) => 1 - share],
  ['age', 'gets older', (share: number) => share / 2],
] as const)('a sketch follows %s by key frames while a piece %s, even from no size', (change, _, valueAt) => {
  const sitting = { ...sittingAtRest({ brush, glows }, makePiece('vine', [0, 0, 0]), 0), change };
  let described = 0;
  const draw = sketched(PACE.still, (given) => {
    described++;
    brush.ball(COLORS.sun, [given[change], 0, 0], given[change]);
  });
  for (let frame = 1; frame < 60; frame++) {
    sitting[change] = valueAt(frame / 60);
    const part = drawn(() => draw(sitting));
    expect(widestGap([part[0], 2 * part[8]], [sitting[change], sitting[change]])).toBeLessThan(1e-6);
  }
  expect(described).toBeLessThan(20);
  Object.assign(sitting, { change: null, [change]: 1.25 });
  expect(drawn(() => draw(sitting))[0]).toBe(1.25);
});

test('between its key frames, every kind of piece looks as it would if it were described afresh', () => {
  PIECE_NAMES.forEach((kind, index) => {
    const piece = makePiece(kind, [0, 1, 0]);
    const style = styleOf(THEMES[index % THEMES.length]);
    const sit = () => ({ ...sittingAtRest({ brush, glows }, piece, index), style });
    const kept = sit();
    for (const time of [3, 3.07, 3.19, 3.3]) {
      const both = [kept, sit()].map((sitting) =>
        drawn(() => LOOKS[kind].draw(Object.assign(sitting, { time }))),
      );
      // A glow with no size may be anywhere.
      const isUnseen = (at: number) => both.every((numbers) => isBlankGlow(numbers, at - (at % 16)));
      const [blended, fresh] = both.map((numbers) => numbers.map((each, at) => (isUnseen(at) ? 0 : each)));
      // Rotations and opacities may be a little further out than metres.
      const metres = (numbers: number[]) => numbers.filter((_, at) => at % 16 < 3);
      expect([kind, blended.length, widestGap(blended, fresh) < 0.05]).toEqual([kind, fresh.length, true]);
      expect([kind, widestGap(metres(blended), metres(fresh)) < 0.005]).toEqual([kind, true]);
    }
  });
});
