// USD's text form, USDA.
import { decodeText } from '../../text';
import { damaged } from '../errors';
import { checkCount, checkFileSize, LIMITS } from '../limits';
import { childPath, listOf, SPECIFIERS, type Layer, type Link, type Value } from './layer';
import { Tokens } from './text-tokens';

const DEEPEST = 200;
const LIST_EDITS = ['prepend', 'append', 'add', 'delete', 'reorder'];
const QUALIFIERS = [...LIST_EDITS, 'custom', 'uniform', 'varying', 'config'];
/** Where the text has another word for a field than the binary form. */
const FIELD_NAMES = new Map([
  ['inherits', 'inheritPaths'],
  ['variants', 'variantSelection'],
  ['connect', 'connectionPaths'],
]);
const WORD_VALUES = new Map<string, Value>([
  ['None', null],
  ['true', 1],
  ['false', 0],
]);

export function readTextLayer(bytes: Uint8Array): Layer {
  checkFileSize(bytes.length, LIMITS.wholeTextBytes);
  return new TextLayerReader(new Tokens(decodeText(bytes))).read();
}

class TextLayerReader {
  private readonly layer = new Map<string, Map<string, Value>>();
  private depth = 0;

  constructor(private readonly tokens: Tokens) {}

  read(): Layer {
    this.metadata(this.fieldsAt('/'));
    while (this.tokens.peek()) this.statement('/');
    return this.layer;
  }

  private fieldsAt(path: string): Map<string, Value> {
    let fields = this.layer.get(path);
    if (!fields) this.layer.set(path, (fields = new Map<string, Value>()));
    checkCount(this.layer.size, 'objects and properties');
    return fields;
  }

  /** Reads items up to a closing mark. Commas and semicolons between them mean nothing. */
  private until(close: string, readItem: () => void): void {
    if (++this.depth > DEEPEST) throw damaged('it is nested too deeply');
    while (!this.tokens.takeMark(close)) {
      if (!this.tokens.takeMark(',') && !this.tokens.takeMark(';')) readItem();
    }
    this.depth--;
  }

  private block(readItem: () => void): void {
    this.tokens.expectMark('{');
    this.until('}', readItem);
  }

  private statement(parent: string): void {
    const { tokens } = this;
    const first = tokens.expect('word');
    let word = first;
    while (QUALIFIERS.includes(word)) word = tokens.expect('word');
    if (SPECIFIERS.includes(word)) {
      this.prim(parent, word);
    } else if (word === 'variantSet') {
      const set = tokens.expect('string');
      tokens.expectMark('=');
      this.block(() => this.body(childPath(parent, `{${set}=${tokens.expect('string')}}`)));
    } else if (first === 'reorder' && tokens.takeMark('=')) {
      this.value();
    } else {
      this.property(parent, word, first);
    }
  }

  private prim(parent: string, specifier: string): void {
    const type = this.tokens.take('word');
    const name = this.tokens.expect('string');
    this.enlist(parent, 'primChildren', name);
    const fields = this.fieldsAt(childPath(parent, name)).set('specifier', SPECIFIERS.indexOf(specifier));
    if (type) fields.set('typeName', type);
    this.body(childPath(parent, name));
  }

  private enlist(prim: string, field: string, name: string): void {
    const names = listOf(this.fieldsAt(prim).get(field));
    names.push(name);
    this.fieldsAt(prim).set(field, names);
  }

  private body(path: string): void {
    this.metadata(this.fieldsAt(path));
    this.block(() => this.statement(path));
  }

  private property(prim: string, type: string, edit: string): void {
    const [name, field = type === 'rel' ? 'targetPaths' : 'default'] = this.tokens.expect('word').split('.');
    const fields = this.fieldsAt(`${prim}.${name}`).set('typeName', type);
    this.enlist(prim, 'properties', name);
    if (this.tokens.takeMark('=')) this.assign(fields, field, edit);
    this.metadata(fields);
  }

  private metadata(fields: Map<string, Value>): void {
    const { tokens } = this;
    if (!tokens.takeMark('(')) return;
    this.until(')', () => {
      if (tokens.take('string') !== undefined) return;
      const first = tokens.expect('word');
      const name = LIST_EDITS.includes(first) ? tokens.expect('word') : first;
      tokens.expectMark('=');
      this.assign(fields, name, first);
    });
  }

  private assign(fields: Map<string, Value>, written: string, edit: string): void {
    const name = FIELD_NAMES.get(written) ?? written;
    const value = name === 'timeSamples' ? this.samples() : this.value();
    if (edit === 'delete' || edit === 'reorder') return;
    fields.set(name, LIST_EDITS.includes(edit) ? [...listOf(fields.get(name)), ...listOf(value)] : value);
  }

  private samples(): Value[] {
    const values: Value[] = [];
    this.block(() => {
      this.tokens.expect('number');
      this.tokens.expectMark(':');
      values.push(this.value());
    });
    return values;
  }

  private value(): Value {
    const { tokens } = this;
    const next = tokens.peek();
    if (next === '{') return this.dictionary();
    if (next === '@' || next === '<') return this.link();
    if (next === '[' || next === '(') return tokens.startsNumbers() ? this.numbers() : this.list();
    const number = tokens.take('number');
    if (number !== undefined) return Number(number);
    const text = tokens.take('string');
    if (text !== undefined) return text;
    const word = tokens.expect('word');
    return WORD_VALUES.has(word) ? WORD_VALUES.get(word)! : word;
  }

  private numbers(): Float64Array {
    const { tokens } = this;
    const numbers: number[] = [];
    let open = 0;
    do {
      const next = tokens.peek();
      if (next === '[' || next === '(') open++;
      else if (next === ']' || next === ')') open--;
      else if (next !== ',') {
        numbers.push(Number(tokens.expect('number')));
        continue;
      }
      tokens.takeMark(next);
    } while (open > 0);
    return Float64Array.from(numbers);
  }

  private list(): Value[] {
    const items: Value[] = [];
    const close = this.tokens.takeMark('[') ? ']' : ')';
    if (close === ')') this.tokens.expectMark('(');
    this.until(close, () => items.push(this.value()));
    return items;
  }

  private link(): Link {
    const link = { asset: this.tokens.take('asset'), path: this.tokens.take('path') };
    if (link.asset === undefined && link.path === undefined) throw this.tokens.error('the end of a name');
    // What may follow, such as an offset in time, says nothing of the room.
    this.metadata(new Map());
    return link;
  }

  private dictionary(): Map<string, Value> {
    const { tokens } = this;
    const entries = new Map<string, Value>();
    this.block(() => {
      tokens.expect('word');
      const key = tokens.take('string') ?? tokens.expect('word');
      tokens.expectMark('=');
      entries.set(key, this.value());
    });
    return entries;
  }
}
