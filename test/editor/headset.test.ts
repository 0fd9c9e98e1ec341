import { expect, test } from '@jest/globals';
import { detailsMenu } from '../../src/editor/headset/details';
import { WorkingHand } from '../../src/editor/headset/hand';
import { editingMenu } from '../../src/editor/headset/menu';
import { BUTTONS } from '../../src/editor/headset/palette-layout';
import { EditSession } from '../../src/editor/session';
import type { ToolName } from '../../src/editor/tools';
import { kindsWithRole } from '../../src/game/pieces/kinds';
import { replay } from '../../src/game/replay';
import { fitLevel } from '../../src/level/fit-level';
import { judgeCourse } from '../../src/level/judge';
import { normalize, subtract, type Vec3 } from '../../src/math/vector';
import type { Menu } from '../../src/view/gui/menu';
import { home } from '../level/hand-levels';

const { survey, world } = home;
const room = { survey, fit: async (level, options) => fitLevel(level, survey, world, options) };
const HAND: Vec3 = [0.2, 1.4, 0.3];
const DESK: Vec3 = [-0.7, 0.7, -1.3];
const TABLE = survey.things.map(({ tops }) => tops[0].middle).find(([x, y]) => x > 0 && y > 0.6);

/** A pull of the trigger, from where a standing designer holds a controller. */
function pull(session: EditSession, tool: ToolName, at: Vec3) {
  const [hand, ray] = [new WorkingHand(session), { from: HAND, direction: normalize(subtract(at, HAND)) }];
  session.pointer.useTool(tool);
  for (const selecting of [false, true, false])
    hand.update(ray, { selecting, justSelected: selecting, squeezing: false });
  expect(session.refusal.value).toBeNull();
}

async function provedKinds(session: EditSession) {
  const { result } = await session.settled();
  if (!result.ok) throw new Error(result.reason);
  return result.course.pieces.map(({ kind }) => kind);
}

const itemOf = ({ items }: Menu, label: string) => items.find((item) => item.label === label);

test.each(kindsWithRole('worked'))('a %s is put down by ray, proved and shown', async (kind) => {
  const session = new EditSession({ room });
  expect(BUTTONS.has(kind as ToolName)).toBe(true);
  pull(session, 'goal', DESK);
  pull(session, 'act', kind === 'drawer' ? [-2, 0.9, 0.4] : TABLE);
  await session.settled();
  pull(
    session,
    kind as ToolName,
    session.layout.value.course.pieces.find(({ kind }) => kind === 'goal').center,
  );
  expect(await provedKinds(session)).toContain(kind);
  expect(session.layout.value.course.pieces.map((piece) => piece.kind)).toContain(kind);
  detailsMenu(session, null)
    .items.find(({ label }) => label.startsWith('No '))
    .choose();
  expect(session.level.value.routes[1].by).toBeUndefined();
  session.dispose();
});

test('a switch and its gate are made under Details, by colour, and the gate goes with the switch', async () => {
  const session = new EditSession({ room });
  const item = (label: string) => itemOf(detailsMenu(session, null), label);
  const gateOfGoal = () => session.level.value.routes[1].gate;
  pull(session, 'goal', [1, 0, 1]);
  expect([item('Switch'), item('Gate')]).toEqual([undefined, undefined]);
  pull(session, 'place', [-1, 0, 0.2]);
  const atSwitch = session.selection.value;
  item('Switch').choose();
  item('Timed').choose();
  session.select({ type: 'place', name: 'goal' });
  item('Gate').choose();
  expect(session.level.value.routes).toMatchObject([{ switch: gateOfGoal(), timed: true }, { to: 'goal' }]);
  expect(await provedKinds(session)).toEqual(expect.arrayContaining(['switch', 'gate']));

  session.select(atSwitch);
  const first = gateOfGoal();
  item('Switch').choose();
  expect(gateOfGoal()).toBe(item('Switch').value);
  expect(gateOfGoal()).not.toBe(first);
  while (item('Switch').value !== 'none') item('Switch').choose();
  expect([gateOfGoal(), item('Timed')]).toEqual([undefined, undefined]);
  session.dispose();
});

test('the menu offers a short cut once one is found, and says what it leaves out', async () => {
  const text = JSON.stringify({
    format: 2,
    name: 'Needless vine',
    rules: { noKeys: true },
    places: { seat: [{ at: 'furniture', maxHeight: 0.5 }] },
    routes: [{ to: 'seat', by: ['vine'] }],
  });
  const judge = async (fit) => judgeCourse(fit, survey, world, 1);
  const session = new EditSession({ room: { ...room, judge }, text });
  const [opened, played] = [[], []];
  const host = { session, draft: { state: { value: 'kept' } }, playTest: (wish) => played.push(wish) };
  const menus = { open: (menuOf) => opened.push(menuOf()), close: () => undefined };
  const item = (label: string) => itemOf(editingMenu(host as never, menus as never, null), label);
  await session.settled();
  expect(item('Play the short cut')).toBeUndefined();
  await new Promise((resolve) => session.judgement.subscribe((judgement) => judgement && resolve(judgement)));
  item('Play the short cut').choose();
  item('Notes').choose();
  expect(played).toEqual([{ watch: 'shortcut' }]);
  expect(opened[0].lines.join(' ')).toContain('the vine of route 1');
  expect(replay(session.judgement.value.shortcut.run, world).finished).toBe(true);
  session.dispose();
});
