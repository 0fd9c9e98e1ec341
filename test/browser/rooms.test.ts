import { expect, test } from '@jest/globals';
import { readRoom } from '../../src/room/formats/read';
import { writeObj } from '../../src/room/formats/write-obj';
import { useGame } from '../support/game';
import { boxMesh, boxRoom } from '../support/shapes';

const openGame = useGame();
const den = boxRoom(4, 3.5, [boxMesh([1, 0.25, 0.8], [1.2, 0.5, 0.7])]);
const fileOf = (name: string, content) => ({ name, mimeType: '', buffer: Buffer.from(content) });

function drop(game, name: string, text: string) {
  return game.page.evaluate(`{
    const dataTransfer = new DataTransfer();
    dataTransfer.items.add(new File([${JSON.stringify(text)}], ${JSON.stringify(name)}));
    document.body.dispatchEvent(new DragEvent('drop', { dataTransfer, bubbles: true, cancelable: true }));
  }`);
}

test('a file is opened, kept, named, exported, backed up and deleted; a bad one changes nothing', async () => {
  const game = await openGame();
  await game.gotoTitle();
  await game.page.setInputFiles('input[type=file]', fileOf('Den.OBJ', writeObj(den)));
  const opened = await game.untilPhase('playing');
  expect(opened).toMatchObject({ floorY: 0, room: { name: 'Den' } });

  await drop(game, 'page.obj', '<!doctype html><html><body>Not found</body></html>');
  await game.page
    .getByRole('alert')
    .getByText(/page\.obj: .*web page/)
    .waitFor();
  expect(await game.untilPhase('paused')).toMatchObject({ room: opened.room, course: opened.course });

  await game.click('Quit');
  await game.click('My rooms');
  const name = '<img src=x> & "den"';
  await game.page.getByLabel('Name of the room').fill(name);
  await game.page.keyboard.press('Tab');
  expect(await game.accessibilityFaults()).toEqual([]);
  const exported = await readRoom((await game.download('Export')).buffer);
  expect(exported.room.parts).toHaveLength(2);
  const backup = await game.download('Export a backup');
  await game.click('Delete');
  await game.page.getByText(`Delete “${name}”`).waitFor();
  await game.click('Delete for good');
  await game.page.getByText('Rooms that you scan or open are kept here').waitFor();

  await game.page.getByLabel('Import a backup').setInputFiles(backup);
  await game.page.getByRole('listitem').getByRole('button', { name: 'Play' }).click();
  expect(await game.untilPhase('playing')).toMatchObject({ room: { name }, course: opened.course });
});

test('the page says what it assumed of a file, and lets the player overrule it', async () => {
  const game = await openGame();
  const inCentimetresZUp = new TextDecoder()
    .decode(writeObj(den))
    .replace(/^v (\S+) (\S+) (\S+)$/gm, (_, x, y, z) => `v ${100 * x} ${-100 * z} ${100 * y + 50}`);
  await game.gotoTitle();
  await drop(game, 'den.obj', inCentimetresZUp);
  await game.page.getByText(/centimetres/).waitFor();
  await game.click('Change axis or unit');
  expect((await game.untilPhase('playing')).floorY).toBeCloseTo(0.5, 2);
  await game.page.getByLabel('Up axis').selectOption('z');
  await game.page.getByLabel('Unit', { exact: false }).and(game.page.locator('select')).selectOption('mm');
  await game.click('Open again');
  await game.page
    .getByRole('alert')
    .getByText(/den\.obj: .*floor/)
    .waitFor();
});
