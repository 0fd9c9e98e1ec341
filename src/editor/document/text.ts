import { findNodeAtLocation, parseTree, type Node } from 'jsonc-parser';
import { LEVEL_FORMAT, LIMITS } from '../../level/format/limits';
import { parseLevel, type LevelProblem } from '../../level/format/read';
import { levelSchema, START, type Level } from '../../level/format/schema';
import { Printer } from './print';

export const NEW_LEVEL = `{
  "format": ${LEVEL_FORMAT},
  "name": "My level",
  "routes": []
}
`;

export type Mutation = (level: Level) => void;

const treeOf = (text: string): Node | undefined => parseTree(text, [], { allowTrailingComma: true });

/** Like `parseLevel`, but a level that has no route yet is a fair draft. */
export function readDraft(text: string): { level: Level | null; problems: LevelProblem[] } {
  if (text.length > LIMITS.fileBytes) {
    const message = `A level can be at most ${LIMITS.fileBytes / 1e6} MB.`;
    return { level: null, problems: [{ message, line: 1, column: 1, offset: 0, length: 1 }] };
  }
  const parsed = parseLevel(text);
  if (parsed.ok) return { level: parsed.level, problems: [] };
  const [{ offset, length }, ...others] = parsed.problems;
  // A text that got as far as a complaint about one list is known to parse, and not to nest too deep.
  const root = others.length === 0 && offset > 0 && text[offset] === '[' ? treeOf(text) : undefined;
  const routes = root && findNodeAtLocation(root, ['routes']);
  const isBlank = routes?.offset === offset && routes.length === length && routes.children?.length === 0;
  return isBlank
    ? { level: new Printer(text).read(root!) as Level, problems: [] }
    : { level: null, problems: parsed.problems };
}

/** The schema gives keys back in its own order. */
function inFormatOrder(draft: Level): Level {
  const plain = JSON.parse(JSON.stringify(draft)) as Level;
  const isBlank = plain.routes.length === 0;
  const { data } = levelSchema.safeParse(isBlank ? { ...plain, routes: [{ to: START }] } : plain);
  return data ? { ...data, ...(isBlank && { routes: [] }) } : plain;
}

/** Changes the text of a draft only where its level changes. Comments stay with what they stand beside. */
export function rewrite(text: string, mutate: Mutation): string {
  const [root, printer] = [treeOf(text)!, new Printer(text)];
  const draft = printer.read(root) as Level;
  mutate(draft);
  const printed = printer.print(inFormatOrder(draft), draft, root, '');
  return text.slice(0, root.offset) + printed + text.slice(root.offset + root.length);
}
