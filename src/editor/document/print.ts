import { getNodeValue, type Node } from 'jsonc-parser';
import { hasComment, hasLineBreak, joinContainer, splitContainer, type Entry } from './entries';

type Members = Record<string, unknown>;

/** A member to be written, and the node that it was read from, if any. */
interface Member {
  key: string;
  node: Node | undefined;
}

const LINE_WIDTH = 110;
const INDENT = '  ';

const isContainer = (value: unknown): value is Members => typeof value === 'object' && value !== null;
const valueNode = (member: Node): Node => (member.type === 'property' ? member.children![1] : member);
const keyOf = (property: Node): unknown => property.children![0].value;
const label = (value: unknown, key: string): string =>
  Array.isArray(value) ? '' : `${JSON.stringify(key)}: `;

function oneLine(value: unknown): string {
  if (!isContainer(value)) return JSON.stringify(value);
  const members = Object.keys(value).map((key) => label(value, key) + oneLine(value[key]));
  if (Array.isArray(value)) return `[${members.join(', ')}]`;
  return members.length > 0 ? `{ ${members.join(', ')} }` : '{}';
}

/** Keys in the file keep their order, and a new one follows the key that comes before it in the format. */
function inFileOrder(members: Member[]): Member[] {
  const sorted = members.filter(({ node }) => node).sort((a, b) => a.node!.offset - b.node!.offset);
  members.forEach((member, index) => {
    if (!member.node) sorted.splice(sorted.indexOf(members[index - 1]) + 1, 0, member);
  });
  return sorted;
}

/**
 * Writes a changed value over the text that it was read from. jsonc-parser's own edits drop the comments
 * beside a removed member and cannot move one, so members are followed by identity instead.
 */
export class Printer {
  private readonly origins = new WeakMap<object, Node>();
  private readonly lineBreak: string;

  constructor(private readonly source: string) {
    this.lineBreak = source.includes('\r\n') ? '\r\n' : '\n';
  }

  /** A copy that may be changed in place, and whose objects remember where they were written. */
  read(node: Node): unknown {
    if (!node.children) return node.value;
    const value: object =
      node.type === 'array'
        ? node.children.map((child) => this.read(child))
        : Object.fromEntries(
            node.children.map((child) => [String(keyOf(child)), this.read(valueNode(child))]),
          );
    this.origins.set(value, node);
    return value;
  }

  /** `draft` came from `read`, and `value` is the same data with its keys in the format's order. */
  print(value: unknown, draft: unknown, node: Node | undefined, indent: string): string {
    if (node && JSON.stringify(getNodeValue(node)) === JSON.stringify(draft))
      return this.source.slice(node.offset, node.offset + node.length);
    if (!isContainer(value) || !node?.children || (node.type === 'array') !== Array.isArray(value))
      return this.printAnew(value, indent);
    const old = splitContainer(this.source, node);
    const gaps = [old.head, old.tail, ...old.entries.flatMap(({ lead, trail }) => [lead, trail])];
    const members = this.membersOf(value, draft as Members, node);
    if ((old.entries.length === 0 || members.length === 0) && !gaps.some(hasComment))
      return this.printAnew(value, indent);

    const brokenLead = old.entries.findLast(({ lead }) => hasLineBreak(lead))?.lead;
    const inner = brokenLead === undefined ? indent : /[\r\n]([ \t]*)[^\r\n]*$/.exec(brokenLead)![1];
    const usualLead = (index: number): string =>
      brokenLead !== undefined ? this.lineBreak + inner : index > 0 || !Array.isArray(value) ? ' ' : '';
    const entries = members.map(({ key, node: was }, index): Entry => {
      const kept = was && old.entries[node.children!.indexOf(was)];
      const keepsLead =
        kept && (kept === old.entries[index] || hasLineBreak(kept.lead) || hasComment(kept.lead));
      const text = this.print(value[key], (draft as Members)[key], was && valueNode(was), inner);
      const name = was ? this.labelOver(was, key) : label(value, key);
      return { lead: keepsLead ? kept.lead : usualLead(index), text: name + text, trail: kept?.trail ?? '' };
    });
    const inside = joinContainer({ ...old, entries }, this.lineBreak + inner);
    const hasOutgrownLine =
      entries.length > old.entries.length && !hasLineBreak(inside) && inside.length > LINE_WIDTH;
    if (hasOutgrownLine && !hasComment(inside)) return this.printAnew(value, indent);
    return Array.isArray(value) ? `[${inside}]` : `{${inside}}`;
  }

  /** A property's name and colon as they were written, under its present name. */
  private labelOver(member: Node, key: string): string {
    if (member.type !== 'property') return '';
    const [name, value] = member.children!;
    const nameEnd = name.offset + name.length;
    const written = name.value === key ? this.source.slice(name.offset, nameEnd) : JSON.stringify(key);
    return written + this.source.slice(nameEnd, value.offset);
  }

  private membersOf(value: Members, draft: Members, { children = [] }: Node): Member[] {
    const free = new Set(children);
    const claim = (test: (child: Node, index: number) => boolean): Node | undefined => {
      const found = children.find((child, index) => free.has(child) && test(child, index));
      if (found) free.delete(found);
      return found;
    };
    const members = Object.keys(value).map((key): Member => {
      const origin = isContainer(draft[key]) && this.origins.get(draft[key]);
      return { key, node: claim((child) => valueNode(child) === origin) };
    });
    const isList = Array.isArray(value);
    for (const member of members)
      member.node ??= claim((child, index) => (isList ? String(index) : keyOf(child)) === member.key);
    return isList ? members : inFileOrder(members);
  }

  /** A list of objects takes a line for each, so that adding one changes one line. */
  private printAnew(value: unknown, indent: string): string {
    const line = oneLine(value);
    const isTable = indent === INDENT && isContainer(value) && Object.values(value).some(isContainer);
    if (!isContainer(value) || (!isTable && indent.length + line.length <= LINE_WIDTH - 10)) return line;
    const inner = indent + INDENT;
    const members = Object.keys(value).map(
      (key) => this.lineBreak + inner + label(value, key) + this.printAnew(value[key], inner),
    );
    const inside = members.join(',') + this.lineBreak + indent;
    return Array.isArray(value) ? `[${inside}]` : `{${inside}}`;
  }
}
