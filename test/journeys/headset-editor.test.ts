import { expect, test } from '@jest/globals';
import type { ButtonName } from '../../src/editor/headset/palette-layout';
import { readLevel } from '../../src/level/format/read';
import { add, distance, flatDistance, type Vec3 } from '../../src/math/vector';
import { stage } from '../level/fits';
import { installEmulator } from '../support/emulator';
import { useGame } from '../support/game';
import { Designer } from '../support/headset-designer';
import { sampleRoom } from '../support/samples';

const openGame = useGame();
const HEAD: Vec3 = [0, 1.6, 0];
const ROOM = 'living_room';
const [COUCH, COFFEE_TABLE, OPEN_FLOOR]: Vec3[] = [
  [2.21, 0.44, -0.31],
  [1.26, 0.44, -0.36],
  [-0.3, 0, -1],
];

const near = (pieces, point: Vec3, withinM: number) =>
  pieces.filter(({ kind, center }) => kind === 'platform' && distance(center, point) < withinM);

/** The first spot of floor round the designer that gives a green shadow, away from some others. */
async function findGreenSpot(designer: Designer, apartFrom: Vec3[]) {
  for (const z of [-1, -0.5, 0.5, 1, -1.5, 1.5]) {
    for (const x of [0.3, 0.8, 1.3, -0.8]) {
      const spot: Vec3 = [x, 0, z];
      if (apartFrom.some((other) => flatDistance(other, spot) < 0.9)) continue;
      const { ghost } = (await designer.pointAt(spot)).editor;
      if (ghost?.ok && /floor|0\.[23]\d* m/.test(ghost.words)) return spot;
    }
  }
  throw new Error('No shadow was green.');
}

test('a level is built in the headset with controllers and with hands, proved, play tested and saved', async () => {
  const game = await openGame();
  const xr = await installEmulator(game.page, { room: ROOM });
  const designer = new Designer(game, xr, HEAD);
  await game.gotoTitle();
  await game.click('Play in your room');
  await game.untilPhase('playing');
  await designer.startNewLevel();
  const { course, editor: blank } = await designer.choose('platform');

  const refused = await designer.select([0.2, 3, -0.2]);
  expect(refused.editor).toMatchObject({
    text: blank.text,
    ghost: { ok: false, words: expect.stringContaining('level surface') },
  });
  expect(refused.prompt).toBe(refused.editor.ghost.words);

  const spot = await findGreenSpot(designer, [course.start]);
  await designer.select(spot);
  const placed = await designer.untilProved();
  const [{ center }] = near(placed.course.pieces, add(spot, [0, 0.27, 0]), 0.06);

  // The grip carries it with the hand, upwards too, and leaves the tool as it was.
  const by: Vec3 = [0.1, 0.15, 0];
  await designer.pointAt(center);
  await xr.setButton('rightGrip', true);
  await designer.pointAt(add(center, by), add(designer.hands.right, by));
  await xr.setButton('rightGrip', false);
  const moved = await designer.untilProved();
  expect(near(moved.course.pieces, add(center, by), 0.05)).toHaveLength(1);
  expect(moved.editor.tool).toBe('platform');
  await xr.press('B');
  expect((await game.state()).editor.text).toBe(placed.editor.text);

  await designer.useBareHands();
  await designer.choose('select');
  expect((await designer.select(center)).editor.text).toBe(placed.editor.text);
  await designer.hold(true);
  await designer.pointAt(add(center, by), add(designer.hands.right, by));
  await designer.hold(false);
  expect((await game.state()).editor.text).toBe(moved.editor.text);
  expect((await designer.choose('remove')).editor.status).toBe('empty');
  expect((await designer.choose('undo')).editor.text).toBe(moved.editor.text);
  await designer.choose('goal');
  await designer.select(await findGreenSpot(designer, [course.start, center]));
  const { editor } = await designer.untilProved();

  await designer.choose('test');
  await game.untilPhase('playing');
  await xr.use('controllers');
  await game.playProof('controllers');
  await designer.chooseInMenu('Back to editing');
  expect((await game.untilPhase('editing')).editor.text).toBe(editor.text);
  await xr.press('Y');
  await designer.chooseInMenu('Save');
  await game.until(({ prompt }) => prompt?.includes('is saved with your levels'));

  // The same draft goes on at the screen, and what was built is a level for any room.
  await xr.endSession();
  const atScreen = await game.until((state) => !state.xr && state.phase === 'editing');
  expect(atScreen.editor.text).toBe(editor.text);
  const office = await stage(await sampleRoom('office_small'));
  expect(office.tryFit(readLevel(editor.text, 'draft')).ok).toBe(true);
});

test("the manual's three-act level is built on real furniture in the headset, with a theme", async () => {
  const game = await openGame();
  const xr = await installEmulator(game.page, { room: ROOM });
  const designer = new Designer(game, xr, HEAD);
  await game.gotoTitle();
  await game.click('Play in your room');
  await game.untilPhase('playing');
  await designer.startNewLevel();
  const steps: [ButtonName, Vec3][] = [
    ['vine', COUCH],
    ['act', COFFEE_TABLE],
    ['bridge', COFFEE_TABLE],
    ['act', OPEN_FLOOR],
    ['zipline', OPEN_FLOOR],
  ];
  for (const [tool, point] of steps) {
    await designer.choose(tool);
    await designer.select(point);
    await designer.untilProved();
  }
  await designer.choose('theme');
  const shown = await designer.choose('nextAct');
  expect([shown.editor.act, shown.course.theme]).toEqual([0, 'meadow']);
  await designer.choose('details');
  await designer.chooseInMenu('Ice on the tops');
  await xr.press('B');
  const { editor, course } = await designer.untilProved();
  expect(course.pieces.map(({ kind }) => kind)).toEqual(expect.arrayContaining(['vine', 'flag']));
  expect(readLevel(editor.text, 'draft').routes).toMatchObject([
    { act: { ice: true }, to: 'seat', by: ['vine'] },
    { act: {}, to: 'table', by: ['bridge'] },
    { act: {}, to: 'floor', by: ['zipline'] },
  ]);
});
