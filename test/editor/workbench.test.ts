import { readdirSync, readFileSync } from 'node:fs';
import { beforeAll, expect, test } from '@jest/globals';
import { ownRoomTile } from '../../src/editor/desktop/strip/tile';
import { TEMPLATE_FILES } from '../../src/editor/host/templates';
import { readWorkbench, writeWorkbench } from '../../src/editor/host/workbench';
import type { EditRoom } from '../../src/editor/prover';
import { EditSession } from '../../src/editor/session';
import { editRoom, onto, put } from './support';

let room: EditRoom;
beforeAll(async () => void (room = await editRoom('living_room')));

const template = (file: string) => readFileSync(`src/editor/templates/${file}.json`, 'utf8');
const reloaded = ({ state }: EditSession) =>
  new EditSession({ room, state: readWorkbench(writeWorkbench({ session: state })).session });

test('a session carries on from its workbench with the same course, selection, undo and redo', async () => {
  const left = new EditSession({ room, text: template('tea-time'), seed: 7 });
  await left.settled();
  put(left, 'goal', onto(room.survey.surfaces.find(({ kind }) => kind === 'table').center));
  left.edit((level) => (level.name = 'Undone'));
  left.undo();
  await left.settled();

  const back = reloaded(left);
  await back.settled();
  for (const part of ['layout', 'selection', 'pins'] as const)
    expect(back[part].value).toEqual(left[part].value);
  back.redo();
  expect(back.level.value.name).toBe('Undone');
  back.undo();
  back.undo();
  expect(back.text.value).toBe(template('tea-time'));
  for (const session of [left, back]) session.dispose();
});

test('broken text comes back as typed, with the last good level on show', () => {
  const left = new EditSession({ room, text: template('tea-time') });
  left.setText('{ "name": ');
  const back = reloaded(left);
  expect([back.text.value, back.level.value]).toEqual(['{ "name": ', left.level.value]);
  for (const session of [left, back]) session.dispose();
});

test('a long history is cut to what a tab can store, from its far end', () => {
  const left = new EditSession({ room });
  for (let edit = 0; edit < 12; edit++) left.setText(`// ${edit}${' '.repeat(300_000)}\n{}`);
  const { past } = readWorkbench(writeWorkbench({ session: left.state })).session.history;
  expect(past.map(({ text }) => text.slice(3, 5).trim())).toEqual(['8', '9', '10']);
});

test('the first version of a workbench still opens, and a damaged or later one is passed over', () => {
  const stored = readFileSync('test/stored/workbench-1.json', 'utf8');
  const session = new EditSession({ room, state: readWorkbench(stored).session });
  expect([session.level.value.name, session.selection.value, session.canUndo.value]).toEqual([
    'Kept',
    { type: 'place', name: 'goal' },
    true,
  ]);
  session.dispose();
  for (const bad of ['', 'null', stored.slice(0, 80), stored.replace('"version": 1', '"version": 99')])
    expect(readWorkbench(bad)).toBeUndefined();
});

test('the tile of the room being edited in gives the time on the screen, and warns if the rules alone fail', async () => {
  const session = new EditSession({ room, text: template('tea-time'), seed: 3 });
  const [proof, level] = [await session.settled(), session.level.value];
  const byRule = await room.fit(level, { seed: 1 });
  const seconds = proof.result.ok && proof.result.seconds.toFixed(1);
  expect(ownRoomTile(level, proof, { level, result: byRule }).words).toBe(`proved, ${seconds} s`);
  const misfit = { ok: false, reason: 'No table.', need: { type: 'floor' } } as const;
  expect(ownRoomTile(level, proof, { level, result: misfit })).toMatchObject({
    status: 'failed',
    notes: expect.arrayContaining([expect.stringContaining('No table.')]),
  });
});

test('every template is offered, and is proved', async () => {
  expect(readdirSync('src/editor/templates').sort()).toEqual(
    TEMPLATE_FILES.map((file) => `${file}.json`).sort(),
  );
  for (const file of TEMPLATE_FILES) {
    const session = new EditSession({ room, text: template(file) });
    expect([file, (await session.settled()).status]).toEqual([file, 'proved']);
  }
});
