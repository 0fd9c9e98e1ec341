import { readFileSync } from 'node:fs';
import { beforeAll, expect, test } from '@jest/globals';
import fc from 'fast-check';
import { NEW_LEVEL } from '../../src/editor/document/text';
import type { EditRoom } from '../../src/editor/prover';
import { EditSession } from '../../src/editor/session';
import { TOOLS, type ToolName } from '../../src/editor/tools';
import { placeInWords } from '../../src/level/format/words';
import { add, distance, flatDistance, type Vec3 } from '../../src/math/vector';
import { editRoom, onto, put } from './support';

let room: EditRoom;
beforeAll(async () => void (room = await editRoom('living_room')));

const surface = (kind: string) => room.survey.surfaces.find((each) => each.kind === kind);
const floorSpots = (session: EditSession) =>
  Array.from({ length: 81 }, (_, at) =>
    add(session.site.value.start, [0.3 * ((at % 9) - 4), 0, 0.3 * (Math.floor(at / 9) - 4)]),
  );

function greenSpot(session: EditSession, tool: ToolName): Vec3 {
  session.pointer.useTool(tool);
  const spots = floorSpots(session).filter((spot) => flatDistance(spot, session.site.value.start) > 0.6);
  return spots.find((spot) => (session.pointer.point(onto(spot, 0.1)), session.pointer.ghost.value?.change));
}

test('a goal on a table becomes a rule with no coordinates, stays where it was put, and fits other rooms', async () => {
  const session = new EditSession({ room });
  const { center } = surface('table');
  expect(put(session, 'goal', onto(center)).words).toMatch(/table/);
  expect((await session.settled()).status).toBe('proved');
  const { places, routes } = session.level.value;
  expect(placeInWords(places[routes[0].to])).toMatch(/^a table.* 0\.\d+ m.*else/);
  expect(session.text.value).not.toMatch(/position|pinned/);
  expect(
    flatDistance(session.layout.value.course.pieces.find(({ kind }) => kind === 'goal').center, center),
  ).toBeLessThan(0.15);
  session.setRoom(await editRoom('office_small'));
  expect((await session.settled()).status).toBe('proved');
});

test('a piece on the wrong kind of surface is red with the reason, and places nothing', () => {
  const session = new EditSession({ room });
  const spot = greenSpot(session, 'spring');
  session.pointer.useTool('ledge');
  session.pointer.press(onto(spot, 0.1));
  expect(session.pointer.ghost.value).toMatchObject({ change: null, words: 'Ledge: point at a wall.' });
  expect([session.text.value, session.refusal.value]).toEqual([NEW_LEVEL, 'Ledge: point at a wall.']);
});

test('a platform out of reach fails the proof at its group, and undo mends it', async () => {
  const session = new EditSession({ room });
  put(session, 'platform', onto(greenSpot(session, 'platform'), 0.1));
  session.duplicate();
  expect((await session.settled()).status).toBe('proved');
  session.lift(0.85);
  const { status, result } = await session.settled();
  expect([status, result]).toMatchObject([
    'failed',
    { reason: expect.stringMatching(/jump/i), need: { place: session.level.value.routes[0].to } },
  ]);
  session.undo();
  expect((await session.settled()).status).toBe('proved');
});

test('undo restores every step of any sequence of edits, and redo brings each back', () => {
  const index = fc.nat(200);
  const among = <Item>(items: Item[], at: number) => items[at % items.length];
  const pieceAt = (session: EditSession, at: number) =>
    among(session.layout.value.course.pieces, at)?.center ?? session.site.value.start;
  const spotAt = (session: EditSession, at: number) => onto(among(floorSpots(session), at), 1.2);
  const EDITS = {
    put: (session, a, b) => put(session, among(Object.keys(TOOLS) as ToolName[], a), spotAt(session, b)),
    platform: (session, a) => put(session, 'platform', spotAt(session, a)),
    select: (session, a) => put(session, 'select', onto(pieceAt(session, a), 0.2)),
    drag(session, a, b) {
      session.pointer.press(onto(pieceAt(session, a), 0.2));
      session.pointer.point(spotAt(session, b));
      session.pointer.release();
    },
    nudge: (session, a, b) => session.nudge([0.05 * ((a % 5) - 2), 0.05 * ((b % 3) - 1), 0]),
    turn: (session, a) => session.turn(15 * a),
    resize: (session, a) => session.resize(a % 2 ? 0.05 : -0.05, 0),
    duplicate: (session) => session.duplicate(),
    remove: (session) => session.remove(),
    rename: (session, a) => session.edit((level) => void (level.name = `"${a}" // \\`)),
    comment: (session, a) => session.setText(`// Note ${a}\n${session.text.value}`),
  } satisfies Record<string, (session: EditSession, a: number, b: number) => unknown>;
  const edits = fc.array(fc.tuple(fc.constantFrom(...Object.keys(EDITS)), index, index), {
    minLength: 8,
    maxLength: 25,
  });
  const firstTexts = fc.constantFrom(NEW_LEVEL, readFileSync('levels/grand-tour.json', 'utf8'));
  let steps = 0;
  fc.assert(
    fc.property(firstTexts, edits, (text, sequence) => {
      const session = new EditSession({ text, room });
      const look = () => JSON.stringify([session.text.value, session.level.value, [...session.pins.value]]);
      const seen = [look()];
      for (const [name, a, b] of sequence) {
        EDITS[name](session, a, b);
        expect(session.problems.value).toEqual([]);
        if (look() !== seen.at(-1)) seen.push(look());
      }
      const walk = (way: 'undo' | 'redo', canGo: { value: boolean }) => {
        const passed = [look()];
        while (canGo.value) if ((session[way](), look() !== passed.at(-1))) passed.push(look());
        return passed;
      };
      expect(walk('undo', session.canUndo)).toEqual(seen.toReversed());
      expect(walk('redo', session.canRedo)).toEqual(seen);
      steps += seen.length - 1;
      session.dispose();
    }),
    { seed: 7, numRuns: 40 },
  );
  expect(steps).toBeGreaterThan(150);
});

test('a piece is dragged to where it is dropped, also by the flag that stands on it', async () => {
  const session = new EditSession({ room });
  put(session, 'platform', onto(greenSpot(session, 'platform'), 0.1));
  await session.settled();
  const platform = () => session.layout.value.course.pieces.find(({ kind }) => kind === 'platform').center;
  const [from, by] = [platform(), [0.1, 0, 0] as Vec3];
  session.pointer.press(onto(from));
  session.pointer.point(onto(add(from, by)));
  session.pointer.release();
  expect(distance(platform(), add(from, by))).toBeLessThan(0.04);
  session.dispose();
});
