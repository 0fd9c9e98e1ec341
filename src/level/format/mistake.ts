import { distance } from 'fastest-levenshtein';
import { PIECE_KINDS } from '../../game/pieces/kinds';
import { PIECE_NAMES } from '../../game/pieces/names';

/** Something wrong at a path in a level's JSON. */
export interface Mistake {
  path: (string | number)[];
  message: string;
  /** The fault is in the property's name, not in its value. */
  inKey?: boolean;
}

const MOST_QUOTED_LETTERS = 40;

export function quote(value: unknown): string {
  const text = JSON.stringify(value) ?? 'nothing';
  return text.length > MOST_QUOTED_LETTERS ? `${text.slice(0, MOST_QUOTED_LETTERS)}…` : text;
}

/** Words that people use for what the format calls something else. */
const OTHER_WORDS = new Map<string, string>([
  ['chair', 'seat'],
  ['couch', 'seat'],
  ['sofa', 'seat'],
  ['desk', 'table'],
  ['ground', 'floor'],
  ['title', 'name'],
  ['version', 'format'],
  ['position', 'center'],
  ['around', 'round'],
  ...PIECE_NAMES.flatMap((kind) => (PIECE_KINDS[kind].alsoCalled ?? []).map((word) => [word, kind] as const)),
]);

/** The sentence that follows a wrong word: what was probably meant, or else all that is allowed. */
export function suggest(word: unknown, allowed: readonly string[]): string {
  if (allowed.length === 0) return '';
  const typed = String(word).slice(0, MOST_QUOTED_LETTERS).toLowerCase();
  const sought = OTHER_WORDS.get(typed) ?? typed;
  const gap = (choice: string): number =>
    sought.length > 2 && choice.toLowerCase().startsWith(sought) ? 1 : distance(sought, choice.toLowerCase());
  const best = allowed.reduce((a, b) => (gap(b) < gap(a) ? b : a));
  if (gap(best) <= Math.max(2, sought.length / 3) && gap(best) < sought.length)
    return ` Did you mean ${quote(best)}?`;
  return ` Use one of ${allowed.map(quote).join(', ')}.`;
}
