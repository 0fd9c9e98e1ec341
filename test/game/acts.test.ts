import { expect, test } from '@jest/globals';
import { nextFoothold } from '../../src/game/acts';
import type { Act } from '../../src/game/course';
import { gemsFound } from '../../src/game/pieces/gem';
import { makePiece } from '../../src/game/pieces/kinds';
import { hold, ofType, standing, startGame, until } from './play';

const act = (more: Partial<Act> = {}): Act => ({ stand: [0, 0, 1], yaw: 0, ...more });
const WALL = { size: [0.1, 1, 2] as [number, number, number] };

test("only the current act's pieces exist, so the goal cannot be reached before its act", () => {
  const pieces = [
    standing('goal', 0.5, { acts: [1] }),
    standing('flag', 1, { acts: [0, 1] }),
    standing('platform', -0.5, { ...WALL, acts: [0] }),
    standing('platform', 1.5, { ...WALL, acts: [1] }),
  ];
  const game = startGame({ pieces, acts: [act(), act()] });
  until(game, 'act', { x: 1 });
  expect([game.state.act, game.state.outcome]).toEqual([1, 'playing']);
  hold(game, 1, { x: 1 });
  expect(game.state.hero.feet[0]).toBeCloseTo(1.4, 1);
  until(game, 'goal', { x: -1 });
});

test('a fall costs only the current act', () => {
  const pieces = [standing('flag', 0.5, { acts: [0, 1] }), standing('spikes', 1.2, { acts: [1] })];
  const game = startGame({ pieces, acts: [act(), act()] });
  until(game, 'respawn', { x: 1 });
  expect(game.state.hero.feet[0]).toBeCloseTo(0.5, 2);
});

test('"defeat them all" locks the flag until the last enemy is stomped', () => {
  const pieces = [standing('flag', 0.4, { acts: [0, 1] }), standing('enemy', -1, { acts: [0] })];
  const game = startGame({ pieces, acts: [act({ defeatAll: true }), act()] });
  until(game, 'locked', { x: 1 });
  game.state.hero = { ...game.state.hero, feet: [-1, 0.3, 0], velocity: [0, 0, 0], support: 'air' };
  until(game, 'unlock');
  until(game, 'act', { x: 1 });
  expect(game.state.act).toBe(1);
});

test('a timed switch shuts its gate again, unless the hero has got there', () => {
  const pieces = [standing('switch', 0.3, { holdS: 2 }), standing('gate', 1.5, WALL)];
  const [slow, quick] = [startGame({ pieces }), startGame({ pieces })];
  until(slow, 'switch', { x: 1 });
  hold(slow, 0.4, { x: 1 });
  until(slow, 'shut');
  expect(slow.state.pieces.map(({ status }) => status)).toEqual(['idle', 'idle']);
  expect(ofType([...hold(quick, 1.6, { x: 1 }), ...hold(quick, 3)], 'shut')).toEqual([]);
});

test('a flood waits, rises, brings the hero back, and then starts again', () => {
  const game = startGame({ acts: [act({ flood: { fromY: 0, toY: 1, waitS: 1, riseS: 10 } })] });
  const drownedAt = () => (until(game, 'respawn', { x: 0.2 }), Math.round(game.state.step / 90));
  expect([drownedAt(), drownedAt()]).toEqual([2, 4]);
});

test('the hero slides on ice', () => {
  const slideM = (acts: Act[]) => {
    const game = startGame({ acts });
    hold(game, 1, { x: 1 });
    const [from] = game.state.hero.feet;
    hold(game, 1);
    return game.state.hero.feet[0] - from;
  };
  expect(slideM([act()])).toBeLessThan(0.04);
  expect(slideM([act({ ice: [{ min: [-3, -0.1, -3], max: [3, 0.1, 3] }] })])).toBeGreaterThan(0.15);
});

test('an act that keeps off the floor brings back a hero that lands on it', () => {
  const pieces = [makePiece('platform', [0, 0.48, 0], { size: [0.6, 0.04, 0.6] })];
  const game = startGame({ start: [0, 0.5, 0], pieces, acts: [act({ returnY: 0.15 })] });
  until(game, 'respawn', { x: 1 });
  expect(game.state.hero.feet[1]).toBeCloseTo(0.5, 2);
});

test('gems are counted apart from coins, and no goal waits for them', () => {
  const pieces = [standing('gem', -1), standing('gem', 0.4), standing('goal', 1)];
  const game = startGame({ pieces, rules: { collectAll: true } });
  until(game, 'goal', { x: 1 });
  expect([game.state.coins, gemsFound(game.course, game.state)]).toEqual([0, [1]]);
});

test('the next foothold keeps just ahead of the hero, also where a later one lies on its way', () => {
  const footholds = [
    [1, 0, 0],
    [1, 0, 1],
    [0.4, 0, 1],
    [0.4, 0, 0],
  ] as [number, number, number][];
  const game = startGame({ acts: [act({ footholds })] });
  hold(game, 0.6, { x: 1 });
  expect(nextFoothold(game.course, game.state)).toEqual(footholds[0]);
  hold(game, 0.45, { x: 1 });
  expect(nextFoothold(game.course, game.state)).toEqual(footholds[1]);
});
