import type { Node } from 'jsonc-parser';

/** One member of an object or array, with the comments that go wherever it goes. */
export interface Entry {
  /** The white space and comments before it. */
  lead: string;
  text: string;
  /** The rest of its line, without the comma. */
  trail: string;
}

/** An object or array as it was written. `head` follows the opening bracket, and `tail` leads to the closing one. */
export interface Container {
  head: string;
  entries: Entry[];
  tail: string;
  hasLastComma: boolean;
}

const COMMENT_OR_MARK = /\/\/[^\r\n]*|\/\*[^]*?\*\/|,|\r?\n|\r/g;

export const hasComment = (gap: string): boolean => /\/[/*]/.test(gap);
export const hasLineBreak = (text: string): boolean => /[\r\n]/.test(text);

/** Parts what lies between two members at its first line break. */
function splitGap(gap: string): { trail: string; lead: string; hasComma: boolean } {
  const bare = gap.replace(COMMENT_OR_MARK, (found) => (found === ',' ? '' : found));
  const lineEnd = [...bare.matchAll(COMMENT_OR_MARK)].find(([found]) => found[0] !== '/')?.index ?? 0;
  return { trail: bare.slice(0, lineEnd), lead: bare.slice(lineEnd), hasComma: bare !== gap };
}

export function splitContainer(source: string, { offset, length, children = [] }: Node): Container {
  const starts = [...children.map((child) => child.offset), offset + length - 1];
  const ends = [offset + 1, ...children.map((child) => child.offset + child.length)];
  const gaps = starts.map((start, index) => splitGap(source.slice(ends[index], start)));
  const entries = children.map((_, index) => ({
    lead: gaps[index].lead,
    text: source.slice(starts[index], ends[index + 1]),
    trail: gaps[index + 1].trail,
  }));
  const last = gaps[children.length];
  return { head: gaps[0].trail, entries, tail: last.lead, hasLastComma: last.hasComma };
}

/** What goes between the brackets. `newLine` keeps a line comment from swallowing whatever now follows it. */
export function joinContainer({ head, entries, tail, hasLastComma }: Container, newLine: string): string {
  const gap = (trail: string, lead: string): string =>
    trail + (trail.includes('//') && !/^[\r\n]/.test(lead) ? newLine : '') + lead;
  const trails = [head, ...entries.map(({ trail }) => trail)];
  const members = entries.map(({ lead, text }, index) => {
    const comma = hasLastComma || index < entries.length - 1 ? ',' : '';
    return gap(trails[index], lead) + text + comma;
  });
  return members.join('') + gap(trails[entries.length], tail);
}
