import { expect, test } from '@jest/globals';
import { encode } from 'fast-png';
import { zipSync } from 'fflate';
import { toOurConvention } from '../../src/room/formats/convention';
import { readRoom } from '../../src/room/formats/read';
import { writeObj } from '../../src/room/formats/write-obj';
import { meshesOf } from '../../src/room/room';
import { roundedBounds } from '../room/support/exports';
import {
  floorColor,
  floorQuarters,
  OBJ_FILES,
  quarters,
  QUARTERS,
  RED,
  testFile,
} from '../room/support/painted';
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
  await game.page.waitForFunction(
    (canvas: HTMLCanvasElement) =>
      canvas.getContext('2d').getImageData(canvas.width / 2, canvas.height / 2, 1, 1).data[3] > 0,
    await game.page.getByRole('img', { name: 'A picture of Den' }).elementHandle(),
  );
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
    .getByRole('dialog')
    .getByText(/den\.obj: Its size looks wrong/)
    .waitFor();
});

/** The open room, as "My rooms" exports it. */
async function exported(game) {
  await game.page.keyboard.press('Escape');
  await game.click('Quit');
  await game.click('My rooms');
  return (await readRoom((await game.download('Export')).buffer)).room;
}

test('files that are chosen together give a textured room, whose large texture the browser scales down', async () => {
  const [width, height] = [8192, 16];
  const wide = encode({
    width,
    height,
    channels: 3,
    data: new Uint8Array(3 * width * height).map((_, at) => RED[at % 3]),
  });
  const game = await openGame();
  await game.gotoTitle();
  await game.page.setInputFiles('input[type=file]', [
    fileOf('floor.png', wide),
    fileOf('scan.mtl', OBJ_FILES['scan.mtl']),
    fileOf('scan.obj', OBJ_FILES['scan.obj']),
  ]);
  expect((await game.untilPhase('playing')).room.name).toBe('scan');
  const room = await exported(game);
  expect(room.skin[0].texture.image).toMatchObject({ type: 'image/jpeg', width: 4096, height: 8 });
  floorColor(room, 1, 0.5).forEach((byte, at) => expect(Math.abs(byte - RED[at])).toBeLessThan(5));
});

test('a zip opens with its texture, and the reader of its format is fetched only then', async () => {
  const game = await openGame();
  const fetched: Promise<string>[] = [];
  game.page.on(
    'response',
    (response) => /\.js$/.test(response.url()) && fetched.push(response.text().catch(() => '')),
  );
  const readers = async () => {
    const code = (await Promise.all(fetched)).join();
    return { usd: code.includes('xformOpOrder'), fbx: code.includes('PolygonVertexIndex') };
  };
  await game.gotoTitle();
  expect(await readers()).toEqual({ usd: false, fbx: false });
  await game.page.setInputFiles(
    'input[type=file]',
    fileOf('Den.zip', zipSync({ 'room.fbx': testFile('room.fbx'), 'floor.png': quarters() })),
  );
  expect((await game.untilPhase('playing')).room.name).toBe('Den');
  expect(await readers()).toEqual({ usd: false, fbx: true });
  expect(floorQuarters(await exported(game))).toEqual(QUARTERS);
});

test('a room of the wrong size is offered a scale, and only the scaled room is kept', async () => {
  const game = await openGame();
  await game.gotoTitle();
  const small = toOurConvention(den, { up: 'y', unit: 'm', scale: 0.4 });
  await drop(game, 'small.obj', new TextDecoder().decode(writeObj(small)));
  await game.page
    .getByRole('dialog')
    .getByText(/small\.obj: Its size looks wrong/)
    .waitFor();
  expect(await game.accessibilityFaults()).toEqual([]);
  await game.page.getByLabel('Multiply every length by').fill('2.5');
  await game.click('Scale it');
  await game.untilPhase('playing');
  const [, , , width] = roundedBounds(meshesOf(await exported(game)));
  expect(width).toBeCloseTo(2, 1);
  expect(await game.page.getByRole('button', { name: 'Export', exact: true }).count()).toBe(1);
});
