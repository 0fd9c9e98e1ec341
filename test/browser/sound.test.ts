import { afterAll, beforeAll, expect, test } from '@jest/globals';
import type { Browser, Page } from 'playwright-core';
import { THEMES } from '../../src/game/theme';
import { buildPage, launchBrowser, serveFolder } from '../support/browser';

interface Measure {
  left: number;
  right: number;
  end: number;
  peakEachSecond: number[];
  hzEachSecond: number[];
}

let browser: Browser;
let page: Page;
let server: Awaited<ReturnType<typeof serveFolder>>;

beforeAll(async () => {
  server = await serveFolder(await buildPage('test/browser/pages/sound.ts'));
  browser = await launchBrowser();
  page = await browser.newPage();
  await page.goto(server.url);
});

afterAll(async () => {
  await browser?.close();
  await server?.close();
});

const render = (seconds: number, script: string) =>
  page.evaluate<Measure>(`render(${seconds}, (sound, frame) => { ${script} })`);

test('every cue is audible, does not clip, and ends', async () => {
  const faults = [];
  for (const name of await page.evaluate<string[]>('cueNames')) {
    const { left, end } = await render(3.2, `if (frame === 0) sound.cue('${name}')`);
    if (left < 0.03 || left > 0.9 || end > 0.001) faults.push({ name, left, end });
  }
  expect(faults).toEqual([]);
});

test('all cues at once, over the music, do not clip', async () => {
  const { left } = await render(
    3,
    `sound.setMusic('play'); sound.update(); cueNames.forEach((name) => sound.cue(name))`,
  );
  expect(left).toBeGreaterThan(0.3);
  expect(left).toBeLessThan(1);
});

test.each([false, true])(
  'a sound comes from its side of the listener, and fades with distance (headset: %s)',
  async (headset) => {
    const heard = (yaw: number, x: number) =>
      render(
        1.5,
        `sound.setHeadset(${headset}); sound.update({ position: [5, 1, 0], rotation: yawRotation(${yaw}) });
       if (frame === 1) sound.cue('coin', [${x}, 1, 0])`,
      );
    const [ahead, turned, far] = [await heard(0, 6), await heard(180, 6), await heard(0, 11)];
    expect(ahead.right).toBeGreaterThan(1.4 * ahead.left);
    expect(turned.left).toBeGreaterThan(1.4 * turned.right);
    expect(far.right).toBeLessThan(0.6 * ahead.right);
  },
);

test('a chain of coins rises in pitch, and starts again after a gap', async () => {
  const { hzEachSecond: hz } = await render(
    4,
    `if (frame % 4 === 0) sound.play([{ type: 'coin', piece: 0 }], { ...coinState, step: [0, 50, 100, 900][frame / 4] })`,
  );
  expect(hz[1]).toBeGreaterThan(1.08 * hz[0]);
  expect(hz[2]).toBeGreaterThan(1.08 * hz[1]);
  expect(Math.abs(hz[3] - hz[0])).toBeLessThanOrEqual(20);
});

test.each(['menu', 'play'])('the %s music goes on, and each volume silences its part', async (mood) => {
  const music = `sound.setMusic('${mood}'); sound.update();`;
  const { peakEachSecond } = await render(10, music);
  expect(Math.min(...peakEachSecond)).toBeGreaterThan(0.02);
  expect((await render(2, `sound.setVolumes({ volume: 1, music: 0 }); ${music}`)).left).toBe(0);
  expect(
    (await render(2, `sound.setVolumes({ volume: 0, music: 1 }); ${music} sound.cue('goal')`)).left,
  ).toBe(0);
});

test('each theme has a tune of its own, which goes on, and changes for a last act', async () => {
  const tunes = [];
  for (const theme of THEMES) {
    for (const act of [0, 1]) {
      const script = `sound.playMusicOf({ theme: '${theme}', acts: [{}, {}] }, ${act}); sound.update();`;
      const { peakEachSecond, hzEachSecond, left } = await render(4, script);
      expect(Math.min(...peakEachSecond)).toBeGreaterThan(0.02);
      expect(left).toBeLessThan(0.9);
      tunes.push(hzEachSecond.join());
    }
  }
  expect(new Set(tunes).size).toBe(tunes.length);
});

test('it starts on the first gesture and pauses while the page is hidden', async () => {
  await page.evaluate(`window.contexts = [];
    window.AudioContext = class extends AudioContext { constructor() { super(); contexts.push(this); } };
    new Sound().cue('confirm')`);
  expect(await page.evaluate('contexts.length')).toBe(0);
  await page.keyboard.press('Space');
  await page.waitForFunction(`contexts[0].state === 'running'`);
  for (const [hidden, state] of [
    [true, 'suspended'],
    [false, 'running'],
  ]) {
    await page.evaluate(`Object.defineProperty(document, 'hidden', { value: ${hidden}, configurable: true });
      document.dispatchEvent(new Event('visibilitychange'))`);
    await page.waitForFunction(`contexts[0].state === '${state}'`);
  }
  expect(await page.evaluate('contexts.length')).toBe(1);
});
