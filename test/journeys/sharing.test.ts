import { mkdtempSync, renameSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import path from 'node:path';
import { expect, test } from '@jest/globals';
import { startServer } from '../../src/cli/server/server';
import { shareLink } from '../../src/editor/share/link';
import { SITE, useGame } from '../support/game';
import type { GamePage } from '../support/game-page';

const openGame = useGame();

const levelText = (coins: number, name = 'Gift') =>
  JSON.stringify(
    { format: 1, name, places: { end: [{ at: 'floor', farFrom: 'start' }] }, routes: [{ to: 'end', coins }] },
    null,
    2,
  );
const hashOf = async (text: string) => new URL(await shareLink(text, 'http://localhost/')).hash;
const untilCoins = (game: GamePage, coins: number) =>
  game.until(
    ({ phase, course }, wanted) =>
      phase === 'playing' && course.pieces.filter(({ kind }) => kind === 'coin').length === wanted,
    coins,
  );
const toast = (game: GamePage, text: string | RegExp) => game.page.locator('.toast', { hasText: text });

test('links and files are checked, kept beside each other and played', async () => {
  const game = await openGame();
  const follow = (hash: string) => game.page.evaluate((to) => void (location.hash = to), hash);
  const openFile = (text: string) =>
    game.page
      .locator('input[type=file]')
      .first()
      .setInputFiles({ name: 'gift.json', mimeType: '', buffer: Buffer.from(text) });
  await game.goto(`?room=office_small${await hashOf(levelText(1))}`);
  expect(await untilCoins(game, 1)).toMatchObject({ level: 'own:Gift', room: { id: 'office_small' } });

  await follow(await hashOf(levelText(2)));
  expect((await untilCoins(game, 2)).level).toBe('own:Gift (2)');
  await follow(await hashOf(levelText(1)));
  expect((await untilCoins(game, 1)).level).toBe('own:Gift');

  await follow((await hashOf(levelText(3))).slice(0, -20));
  await toast(game, 'cut short').waitFor();
  expect((await game.state()).level).toBe('own:Gift');

  await game.gotoTitle();
  await openFile(levelText(3).replace('"end",', '"edn",'));
  await toast(game, /gift\.json:\d+:\d+: .*Did you mean "end"/).waitFor();
  const markup = '<img src=//example.com/a.png>';
  await openFile(levelText(3, markup));
  await toast(game, markup).waitFor();
  expect((await untilCoins(game, 3)).level).toBe(`own:${markup}`);
});

test('a level in a served folder reloads when it is saved, and plays on while it is broken', async () => {
  const folder = mkdtempSync(path.join(tmpdir(), 'roomhop-'));
  const save = (text: string) => {
    writeFileSync(path.join(folder, 'mine.tmp'), text);
    renameSync(path.join(folder, 'mine.tmp'), path.join(folder, 'mine.json'));
  };
  save(levelText(1));
  const server = await startServer({ site: SITE, ports: [0], levels: folder });
  try {
    const game = await openGame({ url: `http://localhost:${server.address.port}/` });
    await game.goto('?room=office_small&level=mine');
    expect((await untilCoins(game, 1)).level).toBe('folder:mine');
    save(levelText(2));
    await untilCoins(game, 2);

    save(levelText(3).slice(0, -3));
    await toast(game, /mine\.json:\d+:\d+: .*missing/).waitFor();
    await untilCoins(game, 2);
    save(levelText(3));
    await untilCoins(game, 3);
    expect(await toast(game, 'mine.json').count()).toBe(0);
    await game.page.close();
  } finally {
    await server.close();
    rmSync(folder, { recursive: true });
  }
});
