import {
  createScanner,
  findNodeAtLocation,
  getNodeValue,
  parseTree,
  printParseErrorCode,
  type Node,
  type ParseError,
} from 'jsonc-parser';
import { InputError } from '../../room/input-error';
import { decodeText } from '../../room/text';
import { LEVEL_FORMAT, LIMITS } from './limits';
import { quote, type Mistake } from './mistake';
import type { Level } from './schema';
import { senseMistakes } from './sense-mistakes';
import { shapeMistakes } from './shape-mistakes';

/** A mistake with its place in the text. Lines and columns count from 1. */
export interface LevelProblem {
  message: string;
  line: number;
  column: number;
  offset: number;
  length: number;
}

type Marked = Pick<LevelProblem, 'message' | 'offset' | 'length'>;

const MOST_PROBLEMS = 20;

const SYNTAX_MESSAGES: Record<string, string> = {
  InvalidSymbol: 'This is not JSON. Put names and text in straight double quotes (").',
  InvalidNumberFormat: 'Write numbers like 0.8.',
  UnexpectedEndOfNumber: 'Write numbers like 0.8.',
  PropertyNameExpected:
    'A name in double quotes should come here. (Numbers take a decimal point, not a comma.)',
  ValueExpected: 'A value should come here.',
  ColonExpected: 'A colon should come here.',
  CommaExpected: 'A comma is missing before this.',
  CloseBraceExpected: 'A closing } is missing. Was the file cut off?',
  CloseBracketExpected: 'A closing ] is missing. Was the file cut off?',
  EndOfFileExpected: 'There is more text after the end of the level.',
  UnexpectedEndOfComment: 'This comment is never closed with */.',
  UnexpectedEndOfString: 'This text has no closing quote.',
};

const atStart = (message: string): Marked[] => [{ message, offset: 0, length: 1 }];

/** The parser recurses, so depth is measured before it runs. */
function isTooDeep(text: string): boolean {
  const scanner = createScanner(text, true);
  const closers: string[] = [];
  while (scanner.getPosition() < text.length) {
    scanner.scan();
    const first = text[scanner.getTokenOffset()];
    if (first === '{' || first === '[') closers.push(first === '{' ? '}' : ']');
    else if (first === closers.at(-1)) closers.pop();
    if (closers.length > LIMITS.nesting) return true;
  }
  return false;
}

/** JSON would silently keep the last of two equal keys, and JavaScript gives one key a meaning of its own. */
function badKeys(node: Node): Marked[] {
  const seen = new Set<unknown>();
  return (node.children ?? []).flatMap((child) => {
    const key = child.type === 'property' ? child.children?.[0] : undefined;
    if (!key) return badKeys(child);
    const fault =
      key.value === '__proto__' ? 'cannot be a name' : seen.has(key.value) ? 'is given twice' : null;
    seen.add(key.value);
    return fault
      ? [{ message: `${quote(key.value)} ${fault}.`, offset: key.offset, length: key.length }]
      : badKeys(child);
  });
}

function mark(root: Node, { path, message, inKey }: Mistake): Marked {
  const node = findNodeAtLocation(root, path);
  if (!node) return mark(root, { path: path.slice(0, -1), message });
  const { offset, length } = (inKey && node.parent?.children?.[0]) || node;
  return { message, offset, length };
}

function mistakesIn(value: unknown): Mistake[] {
  const { format, course, inputs, name, routes } = (value ?? {}) as Record<string, unknown>;
  if (typeof format === 'number' && format > LEVEL_FORMAT)
    return [
      {
        path: ['format'],
        message: `This level has format ${format}, but this version of Roomhop reads up to format ${LEVEL_FORMAT}. Update Roomhop to play it.`,
      },
    ];
  if (course && inputs)
    return [{ path: [], message: 'This is a run, not a level. Play it with "roomhop replay".' }];
  if ([format, name, routes].every((each) => each === undefined))
    return [
      {
        path: [],
        message: `This is not a level. A level starts with { "format": ${LEVEL_FORMAT}, "name": … and has "routes".`,
      },
    ];
  const mistakes = shapeMistakes(value);
  return mistakes.length > 0 ? mistakes : senseMistakes(value as Level);
}

function parse(text: string): Level | Marked[] {
  if (text.trim() === '') return atStart('The file is empty.');
  if (isTooDeep(text)) return atStart(`This is not a level: it nests more than ${LIMITS.nesting} deep.`);
  const errors: ParseError[] = [];
  const root = parseTree(text, errors, { allowTrailingComma: true });
  if (!root || errors.length > 0) {
    const { error, offset, length } = errors[0];
    const message =
      SYNTAX_MESSAGES[printParseErrorCode(error)] ?? 'This text holds a character that JSON does not allow.';
    return [{ message, offset, length }];
  }
  const keys = badKeys(root);
  if (keys.length > 0) return keys;
  // The parser's objects have no prototype; a level is ordinary data.
  const value: unknown = JSON.parse(JSON.stringify(getNodeValue(root)));
  const mistakes = mistakesIn(value).slice(0, MOST_PROBLEMS);
  return mistakes.length > 0 ? mistakes.map((mistake) => mark(root, mistake)) : (value as Level);
}

function locate(text: string, marked: Marked): LevelProblem {
  const lines = text.slice(0, marked.offset).split(/\r\n|\r|\n/);
  return { ...marked, line: lines.length, column: lines[lines.length - 1].length + 1 };
}

/** The level, or its mistakes in the order of the text. Comments and trailing commas are allowed. */
export function parseLevel(
  source: string,
): { ok: true; level: Level } | { ok: false; problems: LevelProblem[] } {
  // Pasted text brings these; a space in their place keeps every offset.
  const text = source.replace(/"(?:[^"\\\n]|\\.)*"?|[\ufeff\u00a0\u200b]/g, (found) =>
    found[0] === '"' ? found : ' ',
  );
  const parsed = parse(text);
  if (!Array.isArray(parsed)) return { ok: true, level: parsed };
  const problems = parsed.slice(0, MOST_PROBLEMS).map((marked) => locate(text, marked));
  return { ok: false, problems: problems.sort((a, b) => a.offset - b.offset) };
}

/** Refuses an oversized level before it is loaded or decoded. */
export function checkLevelSize(bytes: number, fileName: string): void {
  if (bytes > LIMITS.fileBytes)
    throw new InputError(
      `${fileName}: a level can be at most ${LIMITS.fileBytes / 1e6} MB. Is this a room instead?`,
    );
}

function errorOf(fileName: string, problems: LevelProblem[]): InputError {
  return new InputError(
    problems.map(({ line, column, message }) => `${fileName}:${line}:${column}: ${message}`).join('\n'),
  );
}

/** What is not Unicode is read as Latin-1. Other code pages show in that as runs of accented letters. */
function decodeLevel(bytes: Uint8Array, fileName: string): string {
  const text = decodeText(bytes);
  const isLatin1 = text.length === bytes.length;
  const garbled = isLatin1 && /\P{ASCII}{3}|[ÂÃ]\P{ASCII}/u.exec(text);
  if (!garbled) return text;
  const message = 'This text is in an encoding that cannot be told for sure. Save the file as UTF-8.';
  throw errorOf(fileName, [locate(text, { message, offset: garbled.index, length: 1 })]);
}

/** Throws an InputError with one `file:line:column: message` line for each mistake. */
export function readLevel(source: Uint8Array | string, fileName: string): Level {
  checkLevelSize(source.length, fileName);
  const parsed = parseLevel(typeof source === 'string' ? source : decodeLevel(source, fileName));
  if (parsed.ok) return parsed.level;
  throw errorOf(fileName, parsed.problems);
}
