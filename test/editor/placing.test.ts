import { beforeAll, expect, test } from '@jest/globals';
import { actCount } from '../../src/editor/document/acts';
import type { Ray } from '../../src/editor/placing/scene';
import type { EditRoom } from '../../src/editor/prover';
import { EditSession } from '../../src/editor/session';
import { PIECE_TOOLS, type PieceTool } from '../../src/editor/tools';
import { kindsWithRole } from '../../src/game/pieces/kinds';
import { PIECE_NAMES } from '../../src/game/pieces/names';
import { add, addScaled, flatDistance, scale, type Vec3 } from '../../src/math/vector';
import { editRoom, onto, put } from './support';

let room: EditRoom;
beforeAll(async () => void (room = await editRoom('living_room')));

const topOf = (kind: string, belowM = 0.9) =>
  room.survey.things.find((thing) => thing.kind === kind && thing.tops[0].y < belowM).tops[0].middle;
const kindsOnShow = (session: EditSession) => session.layout.value.course.pieces.map(({ kind }) => kind);
const atWall = (point: Vec3, normal: Vec3): Ray => ({
  from: addScaled(point, normal, 0.4),
  direction: scale(normal, -1),
});

function floorRays(session: EditSession): Ray[] {
  const { start } = session.site.value;
  return Array.from({ length: 81 }, (_, at) =>
    add(start, [0.3 * ((at % 9) - 4), 0, 0.3 * (Math.floor(at / 9) - 4)]),
  )
    .filter((spot) => flatDistance(spot, start) > 0.8)
    .map((spot) => onto(spot, 0.1));
}

async function proved(session: EditSession) {
  const { result } = await session.settled();
  expect(result.ok || result).toBe(true);
}

async function withGoalOnTable() {
  const session = new EditSession({ room });
  put(session, 'goal', onto(topOf('table', 0.5)));
  await proved(session);
  return session;
}

test('every kind of piece has a tool, or follows from one', () => {
  expect(PIECE_NAMES.filter((kind) => !(PIECE_TOOLS as string[]).includes(kind))).toEqual([
    'key',
    'flag',
    'goal',
  ]);
});

test('three acts are made by pointing at furniture, shown one at a time with their stands, and fit another room', async () => {
  const session = new EditSession({ room });
  expect(put(session, 'vine', onto(topOf('seat'))).words).toMatch(/^by vine to a seat/);
  await proved(session);
  expect(put(session, 'act', onto(topOf('table', 0.5))).words).toMatch(/^act 2 ends at a table/);
  await proved(session);
  floorRays(session).find((ray) => put(session, 'act', ray)?.change);
  await proved(session);
  expect([actCount(session.level.value), session.act.value]).toEqual([3, 2]);
  expect(kindsOnShow(session)).toContain('goal');
  expect(kindsOnShow(session)).not.toContain('vine');

  session.showAct(0);
  session.select(null);
  const { result } = session.proof.value;
  expect(kindsOnShow(session)).toEqual(expect.arrayContaining(['vine', 'flag']));
  expect(kindsOnShow(session)).not.toContain('goal');
  expect(session.layout.value.course.acts).toEqual([result.ok && result.course.acts[0]]);

  session.setRoom(await editRoom('office_small'));
  await proved(session);
});

test('a piece that is pointed at a place is asked for on the way there', async () => {
  const session = await withGoalOnTable();
  const atGoal = onto(session.layout.value.anchors.get('goal').position);
  for (const tool of ['spring', 'chaser', 'spikes', 'spikes'] as const) put(session, tool, atGoal);
  expect(session.level.value.routes).toMatchObject([{ by: ['spring'], spikes: 2, hazards: { chaser: 1 } }]);
  await proved(session);
  expect(kindsOnShow(session)).toContain('spring');
});

test('a vine that is pointed at the side of a thing leads to its top', () => {
  const session = new EditSession({ room });
  const ghosts = room.survey.things
    .flatMap(({ sides }) => sides.filter(({ closed, heightM }) => closed && heightM < 0.9))
    .map(({ foot, normal, heightM }) => {
      session.pointer.useTool('vine');
      session.pointer.point(atWall(add(foot, [0, heightM / 2, 0]), normal));
      return session.pointer.ghost.value;
    });
  expect(ghosts.filter((ghost) => ghost?.change).length).toBeGreaterThan(ghosts.length / 3);
  expect(put(session, 'vine', floorRays(session)[40])).toMatchObject({ change: null });
  session.dispose();
});

test('each piece that a hand works is put down by pointing at where it leads', async () => {
  const session = await withGoalOnTable();
  const atGoal = onto(session.layout.value.anchors.get('goal').position);
  for (const tool of kindsWithRole('worked') as PieceTool[]) {
    put(session, tool, atGoal);
    expect(session.level.value.routes[0].by).toEqual([tool]);
  }
  const walls = room.survey.surfaces.filter(({ kind }) => kind === 'wall');
  const words = walls.map(({ center, normal }) => {
    session.pointer.useTool('drawer');
    session.pointer.point(atWall([center[0], room.survey.floor.y + 0.9, center[2]], normal));
    return session.pointer.ghost.value?.words;
  });
  expect(words).toContainEqual(expect.stringMatching(/^by drawer to a place on a wall/));
  session.dispose();
});

test('a gem becomes a side trip, and lies where it was put', async () => {
  const session = await withGoalOnTable();
  const seat = topOf('seat');
  put(session, 'gem', onto(seat));
  await proved(session);
  expect(session.level.value.routes).toMatchObject([{ to: 'goal' }, { from: 'start', optional: true }]);
  const gem = session.layout.value.course.pieces.find(({ kind }) => kind === 'gem');
  expect(flatDistance(gem.center, seat)).toBeLessThan(0.2);
});

test('an opening is green only where a wall has room for one, and is made there', async () => {
  const session = await withGoalOnTable();
  const { start } = session.site.value;
  const spots = room.survey.surfaces
    .filter(({ kind }) => kind === 'wall')
    .flatMap(({ normal, rectangle: { center, axes, size } }) =>
      [-0.3, -0.15, 0, 0.15, 0.3].map((share) => {
        const [x, , z] = addScaled(center, axes[0], share * size[0]);
        return { point: [x, start[1] + 0.4, z] as Vec3, normal };
      }),
    );
  const { point } = spots.find(({ point, normal }) => put(session, 'opening', atWall(point, normal))?.change);
  await proved(session);
  const opening = session.layout.value.course.pieces.find(({ kind }) => kind === 'opening');
  expect(flatDistance(opening.center, point)).toBeLessThan(opening.size[2] / 2 + 0.05);
});
