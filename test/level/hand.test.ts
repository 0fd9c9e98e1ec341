import { expect, test } from '@jest/globals';
import { Ghost } from '../../src/game/ghost';
import { playRun, replay } from '../../src/game/replay';
import { carryInto } from '../../src/level/carry-into';
import { mendCourse } from '../../src/level/mend';
import { showTheWay } from '../../src/level/show-the-way';
import { flatDistance, raise, type Vec3 } from '../../src/math/vector';
import { boxMesh, boxRoom } from '../support/shapes';
import { count, furnishedRoom, levelOf, stage } from './fits';
import { across, DESK, home } from './hand-levels';
import { faultsOf } from './judge';

const ride = home.fit(across('palm'));

test.each(['palm', 'drawer', 'crate', 'drawbridge', 'catapult', 'cloud', 'target'])(
  'a route by %s is proved within arm’s reach, and not with the stick alone',
  (kind) => {
    const fit = kind === 'palm' ? ride : home.fit(across(kind));
    expect(count(fit, kind)).toBeGreaterThan(0);
    expect([...fit.notes, ...faultsOf(home, fit)]).toEqual([]);
    expect((fit.proof.hands ?? []).filter((row) => row.length > 6)).toEqual([]);
    expect(replay({ ...fit.proof, hands: undefined, shots: undefined }, home.world).finished).toBe(false);
  },
);

test('from a bare floor, the hero gets onto the hand from a platform', async () => {
  const bare = await stage(boxRoom(4, 4));
  const places = { up: [{ at: 'air' as const, height: 0.9 }] };
  const fit = bare.fit(levelOf({ format: 2, places, routes: [{ to: 'up', by: ['palm'] }] }));
  expect([count(fit, 'palm'), ...faultsOf(bare, fit)]).toEqual([1]);
});

test('where the only tops are side by side, the hero rides between platforms', async () => {
  const tops = [-1.5, -0.5].map((x) => boxMesh([x, 0.35, -1.5], [0.7, 0.7, 0.9]));
  const crowded = await stage(boxRoom(4, 4, tops));
  const fit = crowded.fit(across('palm'));
  expect([count(fit, 'palm'), ...fit.notes, ...faultsOf(crowded, fit)]).toEqual([1]);
});

const head = { position: [0.6, 1.2, 1.3] as Vec3, yaw: 0 };
const square = [
  [0.4, 1.1],
  [0.8, 1.1],
  [0.8, 1.5],
  [0.4, 1.5],
] as [number, number][];

test.each([
  ['is seated', { seated: true }],
  ['has no room to walk', { bounds: square }],
])('a player who %s carries the hero by ray, and shoots from where they are', (_, player) => {
  const [carried, shot] = ['palm', 'target'].map((kind) => home.fit(across(kind), { head, ...player }));
  expect(faultsOf(home, carried)).toEqual([]);
  expect(replay(carried.proof, home.world).trace.map((point) => point[3])).toContain('hand');
  expect(carried.proof.hands[0]).toHaveLength(9);
  expect(flatDistance(shot.proof.shots[0].slice(1, 4) as Vec3, head.position)).toBeLessThan(0.35);
});

function midRide() {
  for (const { state } of playRun(ride.proof, home.world))
    if (ride.course.pieces[state.hero.piece]?.kind === 'palm') return structuredClone(state);
}

test('a mend keeps the hero on the hand, and moves a ride that would now brush a real thing', async () => {
  const palm = ride.course.pieces.find(({ kind }) => kind === 'palm');
  const mendWith = async (mesh) => {
    const changed = await stage(furnishedRoom(DESK(), mesh));
    const mended = mendCourse(structuredClone(ride), changed.survey, changed.world);
    if (!mended.ok) throw new Error(mended.reason);
    expect(faultsOf(changed, mended)).toEqual([]);
    return mended;
  };
  const [state, same] = [midRide(), await mendWith(boxMesh([0, 2.2, 0], [0.4, 0.2, 0.4]))];
  const carried = carryInto(state, same);
  expect(carried.pieces[carried.hero.piece]).toEqual(state.pieces[state.hero.piece]);
  const moved = await mendWith(boxMesh(raise(palm.track.from, 0.14), [0.04, 0.02, 0.04]));
  expect(moved.course.pieces).not.toContainEqual(palm);
});

test('"Show me" shows the hand too, and the shot at a bull’s-eye', () => {
  const { heroes, help } = showTheWay(ride, home.world, midRide());
  const aboard = heroes.findIndex(({ piece }) => ride.course.pieces[piece]?.kind === 'palm');
  expect(help[aboard].hands[1].use).toBe('palm');
  expect(flatDistance(help[aboard].hands[1].at, heroes[aboard].feet)).toBeLessThan(0.15);
  const shooting = home.fit(across('target'));
  const ghost = new Ghost(shooting.proof, home.world);
  while (!ghost.isDone && ghost.help.bubbles.length === 0) ghost.step();
  expect(ghost.help.bubbles).toHaveLength(1);
});
