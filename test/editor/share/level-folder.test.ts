import {
  mkdirSync,
  mkdtempSync,
  readFileSync,
  renameSync,
  rmSync,
  symlinkSync,
  writeFileSync,
} from 'node:fs';
import { createServer, type Server } from 'node:http';
import type { AddressInfo } from 'node:net';
import { tmpdir } from 'node:os';
import path from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { afterEach, beforeEach, expect, test } from '@jest/globals';
import { LevelFolder } from '../../../src/cli/server/level-folder';

const levelText = (name: string) =>
  readFileSync('levels/first-steps.json', 'utf8').replace('First steps', name);

let root: string;
let server: Server;
const inside = (file = '') => path.join(root, 'levels', file);

beforeEach(async () => {
  root = mkdtempSync(path.join(tmpdir(), 'roomhop-'));
  mkdirSync(inside());
  writeFileSync(inside('mine.json'), levelText('One'));
  const folder = new LevelFolder(inside());
  server = createServer(
    (request, response) => folder.answer(request, response) || response.writeHead(404).end(),
  );
  await new Promise<void>((resolve) => server.listen(0, '127.0.0.1', resolve));
});

afterEach(() => {
  server.close().closeAllConnections();
  rmSync(root, { recursive: true });
});

const get = (rest = '') =>
  fetch(`http://127.0.0.1:${(server.address() as AddressInfo).port}/level-folder${rest}`);
const listing = async (after = '') => (await get(`?after=${after}`)).json();

async function afterChange(change: () => void) {
  const { version } = await listing();
  change();
  for (;;) {
    const news = await listing(version);
    if (news) return news.files;
    await sleep(50);
  }
}

test('the folder is sent once, and again when a file is saved, added or deleted', async () => {
  const { version, files } = await listing();
  expect(files).toEqual([{ name: 'mine', text: levelText('One') }]);
  expect(await listing(version)).toBeNull();
  const saved = await afterChange(() => writeFileSync(inside('mine.json'), levelText('Two')));
  expect(saved).toEqual([{ name: 'mine', text: levelText('Two') }]);
  const added = await afterChange(() =>
    writeFileSync(inside('a b.JSON'), `\ufeff${levelText('Ünï')}`, 'utf16le'),
  );
  expect(added[0]).toEqual({ name: 'a b', text: levelText('Ünï') });
  expect(await afterChange(() => rmSync(inside('mine.json')))).toEqual([added[0]]);
});

test('a save by renaming is one change, even when the page asks halfway through it', async () => {
  const { version } = await listing();
  renameSync(inside('mine.json'), inside('mine.json~'));
  writeFileSync(inside('.mine.json'), levelText('Two'));
  expect(await listing(version)).toBeNull();
  renameSync(inside('.mine.json'), inside('mine.json'));
  expect((await listing(version)).files).toEqual([{ name: 'mine', text: levelText('Two') }]);
});

test('a broken file gives its error beside the last good version, until it is mended', async () => {
  const broken = await afterChange(() =>
    writeFileSync(inside('mine.json'), levelText('Two').replace('"routes"', '"routs"')),
  );
  expect(broken).toEqual([
    {
      name: 'mine',
      text: levelText('One'),
      error: expect.stringMatching(/^mine\.json:\d+:3: .*Did you mean "routes"/),
    },
  ]);
  const mended = await afterChange(() => writeFileSync(inside('mine.json'), levelText('Two')));
  expect(mended).toEqual([{ name: 'mine', text: levelText('Two') }]);
});

test('nothing but the levels in the folder is sent', async () => {
  writeFileSync(path.join(root, 'outside.json'), levelText('Outside'));
  symlinkSync(path.join(root, 'outside.json'), inside('link.json'));
  mkdirSync(inside('folder.json'));
  writeFileSync(inside('settings.json'), '{ "name": "private" }');
  writeFileSync(inside('level.schema.json'), readFileSync('levels/level.schema.json'));
  expect((await listing()).files).toEqual([{ name: 'mine', text: levelText('One') }]);
  for (const rest of ['/mine.json', '/..%2Foutside.json']) expect((await get(rest)).status).toBe(404);
});

test('a folder that is missing, or is a file, is refused at once', () => {
  expect(() => new LevelFolder(inside('nowhere'))).toThrow('no such folder');
  expect(() => new LevelFolder(inside('mine.json'))).toThrow('This is a file');
});
