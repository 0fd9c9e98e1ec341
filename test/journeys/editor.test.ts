import { execFile } from 'node:child_process';
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import path from 'node:path';
import { promisify } from 'node:util';
import { expect, test } from '@jest/globals';
import { flatDistance, type Vec3 } from '../../src/math/vector';
import { SAMPLE_NAMES } from '../../src/room/samples';
import { EditorPage } from '../support/editor-page';
import { useGame } from '../support/game';

const openGame = useGame();
const MIDDLE_OF_FLOOR: Vec3 = [-0.3, 0, 0.5];
const viewport = { width: 1280, height: 720 };

async function checkIn(rooms: string[], level: Buffer) {
  const folder = mkdtempSync(path.join(tmpdir(), 'roomhop-'));
  const file = path.join(folder, 'level.json');
  writeFileSync(file, level);
  const options = [file, ...rooms.flatMap((room) => ['--room', room]), '--json'];
  const check = promisify(execFile)(process.execPath, ['dist/cli/roomhop.js', 'check', ...options]);
  const { stdout } = await check.catch((failed) => failed).finally(() => rmSync(folder, { recursive: true }));
  return JSON.parse(stdout).results.map(({ room, reason }) => [room, reason]);
}

test("the manual's three-act level is built by pointer and keyboard, exported, and proved in the other four samples", async () => {
  const game = await openGame({ viewport });
  const editor = await EditorPage.open(game, 'living_room');
  expect(await editor.settled()).toBe('empty');
  await editor.type('Name', 'Tea time');

  await game.click('meadow');

  const [couch, coffeeTable] = [editor.topOf('seat'), editor.topOf('table', 0.5)];
  expect(await editor.put('Vine', couch)).toMatch(/^by vine to a seat/);
  await editor.type('Coins', '3-5');
  expect(await editor.put('New act', coffeeTable)).toMatch(/^act 2 ends at a table/);
  expect(await editor.put('Bridge', coffeeTable)).toBe('by bridge to "table"');
  expect(await editor.put('New act', MIDDLE_OF_FLOOR)).toMatch(/^act 3 ends at open floor/);
  await editor.put('Zip line', MIDDLE_OF_FLOOR);
  expect(await editor.kinds()).toEqual(expect.arrayContaining(['zipline', 'goal']));
  await editor.showAct(2);
  expect(await editor.kinds()).toEqual(expect.arrayContaining(['bridge', 'flag']));
  expect(await editor.kinds()).not.toContain('goal');
  await game.click('Play from this act');
  expect(flatDistance((await game.untilPhase('playing')).hero.feet, couch)).toBeLessThan(0.3);
  await editor.press('p');
  await game.untilPhase('editing');
  await editor.showAct(1);

  await editor.tool('Ledge');
  await editor.pointAt((await game.state()).course.start);
  expect(await editor.ghost()).toEqual({ ok: false, words: expect.stringContaining('wall') });
  await editor.press('1');
  await editor.findGreenFloor();
  await editor.press('Enter');
  await editor.press('Escape');
  await editor.press('Control+d');
  await editor.press('e');
  await editor.press(']');
  const built = await editor.text();
  await editor.press('Delete');
  await editor.press('Control+z');
  expect(await editor.text()).toBe(built);
  expect(await editor.settled()).toBe('proved');
  expect(Object.values((await editor.level()).groups)).toMatchObject([
    { pieces: [{ kind: 'platform' }, { size: expect.any(Array) }] },
  ]);

  const strip = game.page.getByRole('list', { name: 'The level in every room' });
  await strip
    .getByText(/^proved/)
    .nth(SAMPLE_NAMES.length - 1)
    .waitFor();
  expect(await game.accessibilityFaults()).toEqual([]);
  const { name, buffer } = await game.download('Export');
  expect([name, buffer.toString()]).toEqual(['tea-time.json', built]);
  const others = SAMPLE_NAMES.filter((room) => room !== 'living_room');
  expect(await checkIn(others, buffer)).toEqual(others.map((room) => [room, null]));

  await strip.getByRole('button', { name: /Small office/ }).click();
  await game.until((state) => state.room.id === 'office_small' && state.editor?.status === 'proved');
  await game.goto('?room=office_small&edit');
  expect((await game.untilPhase('editing')).editor.text).toBe(built);
});

test('a campaign level: played from the cursor, edited as JSON both ways, and saved unchanged', async () => {
  const game = await openGame({ viewport });
  const editor = await EditorPage.open(game, 'office_small', '&level=first-steps');
  const written = readFileSync('levels/first-steps.json', 'utf8');
  expect(await editor.settled()).toBe('proved');
  expect((await game.download('Export')).buffer.toString()).toBe(written);

  const center = editor.topOf('table');
  await editor.pointAt(center);
  await editor.press('p');
  expect(flatDistance((await game.untilPhase('playing')).hero.feet, center)).toBeLessThan(0.15);
  await editor.press('p');
  await game.untilPhase('editing');

  await game.click('JSON');
  const code = game.page.locator('.cm-content');
  await code.click();
  await editor.press('Control+Home');
  await game.page.keyboard.insertText('/ Mine\n');
  await game.page.getByRole('list', { name: 'Mistakes' }).getByText('Line 1').waitFor();
  await editor.press('Control+Home');
  await game.page.keyboard.insertText('/');
  expect(await editor.text()).toBe(`// Mine\n${written}`);
  await game.click('Properties');
  await editor.type('Name', '<b>Mine</b>');
  await game.click('JSON');
  await code.getByText('"<b>Mine</b>"').waitFor();
  expect(await editor.text()).toBe(`// Mine\n${written.replace(JSON.parse(written).name, '<b>Mine</b>')}`);
});

test('a reload brings the editor back as it was left, all of it inside a 1024 by 600 window', async () => {
  const game = await openGame({ viewport: { width: 1024, height: 600 } });
  const { page } = game;
  await game.gotoTitle();
  await game.click('Small office');
  await game.click('Make a level');
  await game.untilPhase('editing');
  const editor = await EditorPage.join(game, 'office_small');
  await game.click('Templates');
  await page.getByRole('button', { name: /^Tea time/ }).click();
  await game.until((state) => state.editor?.status === 'proved');
  await game.click('Shuffle');
  await editor.settled();
  const unbuilt = await editor.text();
  await editor.tool('Platform');
  await editor.clickAt(await editor.findGreenFloor());
  await editor.press('Escape');
  await editor.press('a');
  await editor.settled();

  const look = async () => {
    const { room, course, editor: report } = await game.state();
    const selected = await page.locator('.outline [aria-current=true]').innerText();
    const startLabel = await page.locator('.place-name.start').getAttribute('style');
    return { room, course, text: report.text, status: report.status, selected, startLabel };
  };
  const left = await look();
  expect(left.selected).toBe('Platform 1');
  await page.reload();
  await game.untilPhase('editing');
  await editor.settled();
  expect(await look()).toEqual(left);

  const spilling = await page.evaluate(() =>
    [...document.querySelectorAll('.editor, .top-bar > *, .shelf, .strip, .verdict, .view-tools, .side')]
      .filter((each) => {
        const { right, bottom } = each.getBoundingClientRect();
        const scrolls = each.scrollWidth > each.clientWidth + 1 || each.scrollHeight > each.clientHeight + 1;
        return right > innerWidth || bottom > innerHeight || (scrolls && !each.closest('.top-bar'));
      })
      .map(({ className }) => className),
  );
  expect(spilling).toEqual([]);
  await editor.press('Control+z');
  expect(await editor.text()).toBe(unbuilt);

  await game.click('Leave the editor');
  await page.reload();
  await game.button('Make a level').waitFor();
});

test('a short cut is shown and played, and advice is taken with one click', async () => {
  const game = await openGame({ viewport: { width: 1024, height: 600 } });
  const editor = await EditorPage.open(game, 'living_room');
  await editor.put('Vine', editor.topOf('seat'));
  const judged = async () => (await game.until((state) => !!state.editor?.judged)).editor.judged;
  expect(await judged()).toEqual({ firstTry: expect.any(Number), hasShortcut: false });

  await editor.press('Escape');
  await editor.press('Escape');
  await game.page.getByLabel('No keys, so short cuts stay open').check();
  await game.until((state) => !!state.editor?.judged?.hasShortcut);
  await game.page
    .getByRole('list', { name: 'The level in every room' })
    .getByText(/% · short cut/)
    .first()
    .waitFor();
  expect(await game.accessibilityFaults()).toEqual([]);
  await game.click('Play short cut');
  await game.until((state) => state.phase === 'finished');
  await game.click('Back to the editor');
  await game.untilPhase('editing');

  await game.page.getByLabel('Time limit').selectOption({ label: 'fixed' });
  await editor.type('Seconds', '1');
  expect(await editor.settled()).toBe('failed');
  await game.click('Do that');
  expect(await editor.settled()).toBe('proved');
  expect((await editor.level()).rules.clock).toEqual({ botTimes: 3 });
});
