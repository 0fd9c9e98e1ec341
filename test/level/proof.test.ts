import { describe, expect, test } from '@jest/globals';
import { Game } from '../../src/game/game';
import { playRun } from '../../src/game/replay';
import { createHero } from '../../src/hero/hero';
import { NO_INTENT } from '../../src/hero/intent';
import { carryInto } from '../../src/level/carry-into';
import { mendCourse } from '../../src/level/mend';
import { checkProof } from '../../src/level/proof';
import { showTheWay } from '../../src/level/show-the-way';
import { addScaled, distance, flatDistance, normalize, subtract } from '../../src/math/vector';
import { boxMesh, boxRoom } from '../support/shapes';
import { furnishedRoom, levelOf, SEAT, stage } from './fits';
import { faultsOf } from './judge';

const home = await stage(furnishedRoom());
const level = levelOf({
  rules: { collectAll: true },
  places: {
    rest: [{ at: 'furniture', maxHeight: 0.5 }],
    cloud: [{ at: 'air', height: 0.7 }],
    top: [{ at: 'table', minHeight: 0.6 }, { at: 'air' }],
  },
  routes: [
    { to: 'rest', shape: 'arc', jumps: 5, coins: 5, checkpoint: true },
    { to: 'cloud', shape: 'arc', jumps: 5, coins: 5, checkpoint: true },
    { to: 'top', shape: 'arc', jumps: 4, pieces: ['platform', 'slider'], coins: 5 },
  ],
});
const fit = home.fit(level);
const { pieces } = fit.course;
const withPieces = (changed) => ({ ...fit.proof, course: { ...fit.course, pieces: changed } });

function stateWhen(holds) {
  for (const { state } of playRun(fit.proof, home.world)) if (holds(state)) return structuredClone(state);
  throw new Error('That never happens in the proof.');
}

describe('the proof can fail', () => {
  test('as fitted, it holds', () => expect(checkProof(fit.proof, home.world)).toEqual({ ok: true }));

  test('without any one of its stepping stones, it is rejected', () => {
    const isPlace = ({ center }) => fit.places.some(({ position }) => distance(position, center) < 0.05);
    // With luck, a ledge grab from the floor makes up for the lowest stone.
    const solid = pieces.filter((piece) => piece.solid && !isPlace(piece) && piece.center[1] > 0.3);
    expect(solid.length).toBeGreaterThan(6);
    expect(
      solid.filter((gone) => checkProof(withPieces(pieces.filter((piece) => piece !== gone)), home.world).ok),
    ).toEqual([]);
  });

  test('with a gap widened, it is rejected', () => {
    const center = addScaled(pieces[2].center, normalize(subtract(pieces[2].center, pieces[1].center)), 0.35);
    expect(checkProof(withPieces(pieces.with(2, { ...pieces[2], center })), home.world).ok).toBe(false);
  });

  test('with a coin out of its way, it is rejected', () => {
    const run = withPieces([...pieces, { ...pieces.at(-1), center: [0, 2.3, 0] }]);
    run.course.rules = {};
    expect(checkProof(run, home.world)).toMatchObject({ reason: 'The bot misses 1 of the coins.' });
  });

  test('a jump that only a steady hand makes passes at difficulty 5 and fails at 1', () => {
    const group = [
      { kind: 'platform', center: [0, 0, 0] },
      { kind: 'platform', center: [0.55, 0, 0], size: [0.3, 0.04, 0.13] },
      { kind: 'platform', center: [1.05, 0, 0] },
    ];
    const graded = (difficulty) =>
      home.tryFit(levelOf({ difficulty, groups: { beam: { pieces: group } }, routes: [{ to: 'beam' }] }));
    expect(graded(5).ok).toBe(true);
    expect(graded(1)).toMatchObject({ need: { type: 'jump', place: 'beam' } });
  });
});

test('a pocket that cannot be climbed out of brings the hero back, and one that can does not', async () => {
  const pocketRoom = (height) =>
    stage(boxRoom(2.6, 2.6, [boxMesh([0, height / 2, -0.75], [2.6, height, 0.5])]));
  const respawnsInPocket = async (height) => {
    const room = await pocketRoom(height);
    const along = levelOf({ places: { top: [{ at: 'furniture' }] }, routes: [{ to: 'top', shape: 'arc' }] });
    const game = new Game(room.fit(along).course, room.world);
    game.restore({ ...game.state, hero: createHero([0, 0.1, -1.15]) });
    return Array.from({ length: 60 }, () => game.step(NO_INTENT))
      .flat()
      .some(({ type }) => type === 'respawn');
  };
  expect([await respawnsInPocket(0.9), await respawnsInPocket(0.45)]).toEqual([true, false]);
});

describe('when the room changes', () => {
  const mendIn = async (room, old = fit) => {
    const changed = await stage(room);
    const mended = mendCourse(structuredClone(old), changed.survey, changed.world);
    if (!mended.ok) throw new Error(mended.reason);
    expect(faultsOf(changed, mended)).toEqual([]);
    return mended;
  };
  const keptOf = (mended, route) =>
    pieces.filter((_, index) => fit.sources[index].route === route && mended.origins.includes(index));
  const allOf = (route) => pieces.filter((_, index) => fit.sources[index].route === route);

  test('out of the way, nothing moves', async () => {
    const mended = await mendIn(furnishedRoom(boxMesh([0, 2.2, 0], [0.4, 0.2, 0.4])));
    expect(mended.isChanged).toBe(false);
    expect(mended.course.pieces).toEqual(pieces);
  });

  test('not at all, a course that was kept as JSON is as it was', async () => {
    expect((await mendIn(furnishedRoom(), JSON.parse(JSON.stringify(fit)))).isChanged).toBe(false);
  });

  test('into one platform, only that one is replaced, and the player keeps their coins', async () => {
    const hit = allOf(1).filter(({ kind }) => kind === 'platform')[1];
    const mended = await mendIn(furnishedRoom(boxMesh(hit.center, [0.12, 0.12, 0.12])));
    expect(mended.origins).not.toContain(pieces.indexOf(hit));
    expect(pieces.filter(({ solid }, index) => solid && !mended.origins.includes(index))).toEqual([hit]);
    const state = stateWhen(({ checkpoint }) => checkpoint !== null);
    const carried = carryInto(state, mended);
    expect(carried.coins).toBe(state.coins);
    expect(mended.course.pieces[carried.checkpoint]).toEqual(pieces[state.checkpoint]);
  });

  test('and the table has gone, the goal goes to its fallback', async () => {
    const mended = await mendIn(boxRoom(4.4, 3.6, [SEAT.mesh()]));
    expect(mended.places.at(-1).at).toBe('air');
    expect(keptOf(mended, 0)).toEqual(allOf(0));
  });

  test('and a box stands on the start, the start moves', async () => {
    const [x, , z] = fit.course.start;
    const mended = await mendIn(furnishedRoom(boxMesh([x, 0.15, z], [0.4, 0.3, 0.4])));
    expect(flatDistance(mended.course.start, fit.course.start)).toBeGreaterThan(0.2);
  });
});

describe('show me', () => {
  const goal = pieces.find(({ kind }) => kind === 'goal');

  test('leads from the start when there is no checkpoint yet', () => {
    const { heroes } = showTheWay(fit, home.world, new Game(fit.course, home.world).save());
    expect(distance(heroes[0].feet, fit.course.start)).toBeLessThan(0.1);
    expect(flatDistance(heroes.at(-1).feet, goal.center)).toBeLessThan(0.2);
  });

  test('leads from the last checkpoint, in step with the moving pieces as the player sees them', () => {
    const checkpoint = pieces.findLastIndex(({ kind }) => kind === 'checkpoint');
    const game = new Game(fit.course, home.world);
    game.restore({
      ...stateWhen((state) => state.checkpoint === checkpoint),
      hero: createHero(fit.course.start),
    });
    for (let step = 0; step < 217; step++) game.step(NO_INTENT);
    const { fromStep, heroes } = showTheWay(structuredClone(fit), home.world, game.save());
    expect(fromStep).toBe(game.state.step);
    expect(flatDistance(heroes[0].feet, pieces[checkpoint].center)).toBeLessThan(0.1);
    expect(flatDistance(heroes.at(-1).feet, goal.center)).toBeLessThan(0.2);
    const offSlider = heroes.flatMap(({ piece, feet }) => {
      game.step(NO_INTENT);
      return pieces[piece]?.kind === 'slider' ? [flatDistance(feet, game.state.pieces[piece].center)] : [];
    });
    expect(offSlider.length).toBeGreaterThan(50);
    expect(Math.max(...offSlider)).toBeLessThan(0.2);
  });
});
