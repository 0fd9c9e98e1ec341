import { execFileSync } from 'node:child_process';
import { expect, test } from '@jest/globals';
import { faultsInScript } from '../../scripts/browsers/check-built.js';
import { useGame } from '../support/game';
import { ageBrowser } from '../support/strict/old-browser';

const openGame = useGame();

/** What the project's own linter says of some text, were it the text of that file. */
function lint(file: string, lines: string[]): string[] {
  const options = [
    'node_modules/eslint/bin/eslint.js',
    '--stdin',
    '--stdin-filename',
    file,
    '--format',
    'json',
  ];
  try {
    return (execFileSync(process.execPath, options, { input: lines.join('\n') }), []);
  } catch (error) {
    const { messages } = JSON.parse(error.stdout)[0];
    return messages
      .filter(({ ruleId }) => ruleId?.startsWith('browsers/'))
      .map(({ message }) => message.split(' ')[0]);
  }
}

test('the linter refuses script and style that the oldest browsers lack, and allows what they have or what is guarded', () => {
  const script = [
    'export const a = ([1] as readonly number[]).toSorted(), b = new Float32Array(1).with(0, 1);',
    'export const c = URL.canParse("a"), d = AbortSignal.any([]), e = requestIdleCallback(() => 1);',
    'export const f = [1].at(0), g = navigator.vibrate?.(1), h = { with: () => 1 }.with();',
  ];
  expect(lint('src/xr/work.ts', script)).toEqual([
    'Array.toSorted',
    'TypedArray.with',
    'URL.canParse',
    'AbortSignal.any',
    'requestIdleCallback',
  ]);
  const style = ['a:has(b) { inset: 0; color: color-mix(in srgb, red, blue); height: 1dvh; i { top: 0 } }'];
  expect(lint('src/shell/page/page.css', style)).toEqual(['color-mix()', 'dvh', 'A']);
});

test('the build refuses newer syntax and methods, wherever they come from', () => {
  expect(faultsInScript('class A { static { a?.b.at(1) } }')).toEqual([]);
  expect(faultsInScript('/[a]/v')).toEqual([expect.stringMatching(/newer than ES2022/)]);
  expect(faultsInScript('a.toReversed()')).toEqual([
    expect.stringMatching(/toReversed is missing in Chrome 105/),
  ]);
});

test('the model of Chromium 105 lacks the newer methods, in its workers too', async () => {
  const game = await openGame();
  await ageBrowser(game.page, 105);
  const [worker] = await Promise.all([game.page.waitForEvent('worker'), game.gotoTitle()]);
  const probe =
    '[typeof [].toReversed, typeof new Uint8Array().with, typeof Promise.withResolvers, typeof [].findLast]';
  await game.untilPhase('title');
  for (const place of [game.page, worker])
    expect(await place.evaluate(probe)).toEqual(['undefined', 'undefined', 'undefined', 'function']);
});

test('a browser that is too old is told so in plain words', async () => {
  const game = await openGame();
  await ageBrowser(game.page, 90);
  await game.goto();
  expect(await game.page.getByRole('status').innerText()).toMatch(
    /too old for Roomhop, which needs Chrome 105/,
  );
  // The game's own script may well fail there, which must not take the words away.
  expect(game.faults.splice(0).filter((fault) => !fault.startsWith('TypeError'))).toEqual([]);
});
