// The values that both editors offer for a field, in the words that they show.
import { THEMES, type Theme } from '../game/theme';
import { leastOf, mostOf } from '../level/format/lookups';
import type { ActWishes, Count, Route } from '../level/format/schema';

export type Choices<Value> = [value: Value, words: string][];

export const THEME_CHOICES: Choices<Theme | undefined> = [
  [undefined, 'plain'],
  ...THEMES.map((theme): [Theme, string] => [theme, theme]),
];

export const USES: Choices<Route['use']> = [
  [undefined, 'any way'],
  ['up', 'up its side'],
  ['along', 'along its edge'],
  ['across', 'across a gap'],
  ['under', 'under something'],
  ['round', 'round it'],
];

export const SHAPES: Choices<Route['shape']> = [
  [undefined, 'direct'],
  ['arc', 'arc'],
  ['wave', 'wave'],
  ['zigzag', 'zigzag'],
  ['spiral', 'spiral'],
];

export const ACT_RULES: Choices<Exclude<keyof ActWishes, 'name'>> = [
  ['defeatAll', 'Defeat them all'],
  ['flood', 'Rising water'],
  ['ice', 'Ice on the tops'],
];

export const wordsFor = <Value>(choices: Choices<Value>, value: Value): string =>
  (choices.find(([each]) => each === value) ?? choices[0])[1];

/** The choice after this one, going round at the end. */
export const choiceAfter = <Value>(choices: Choices<Value>, value: Value): Value =>
  choices[
    (Math.max(
      0,
      choices.findIndex(([each]) => each === value),
    ) +
      1) %
      choices.length
  ][0];

/** "4", or "3-5" for a range. */
export const countInWords = (count: Count): string =>
  leastOf(count) === mostOf(count) ? String(leastOf(count)) : `${leastOf(count)}-${mostOf(count)}`;

/** Reads "4", "3-5" or "3 to 5", within the limits. Empty text gives undefined, and any other null. */
export function readCount(text: string, least: number, most: number): Count | undefined | null {
  if (text.trim() === '') return undefined;
  const match = /^\s*(\d+)\s*(?:(?:[-–—,]|\.\.|to)\s*(\d+)\s*)?$/.exec(text);
  if (!match) return null;
  const [from, to] = [match[1], match.at(2) ?? match[1]]
    .map((digits) => Math.min(most, Math.max(least, Number(digits))))
    .sort((a, b) => a - b);
  return from === to ? from : [from, to];
}
