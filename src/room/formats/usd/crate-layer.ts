// USD's binary form, USDC, which is called a crate. A table at its end says where its sections are.
import { InputError } from '../../input-error';
import { headOf } from '../bytes';
import { cutOff, damaged } from '../errors';
import { checkCount } from '../limits';
import { CrateBytes } from './crate-bytes';
import { readValue, type Crate } from './crate-values';
import { childPath, type Fields, type Layer, type Value } from './layer';

const HEADER = { versionAt: 9, tableAt: 16, bytes: 24 };
const SECTION = { nameBytes: 16, entryBytes: 32, count: 6 };
/** Version 0.4, of 2017, is older than USDZ. */
const OLDEST_VERSION = 4;
const END_OF_SET = -1;
const MOST_FIELDS_IN_SET = 1000;
const LONGEST_PATH = 4000;
/** What follows a path in the list. A larger number is its child, and says how far on its sibling is. */
const NEXT = { child: -1, sibling: 0 };

export function readCrateLayer(bytes: Uint8Array): Layer {
  const file = new CrateBytes(bytes);
  const tableAt = bytes.length < HEADER.bytes ? Infinity : file.from(HEADER.tableAt).int64();
  if (tableAt + SECTION.count * SECTION.entryBytes > bytes.length)
    throw cutOff('its table of contents is missing');
  const version = bytes[HEADER.versionAt];
  if (version < OLDEST_VERSION)
    throw new InputError(
      'This binary USD is from before 2018, and is not read. Export the scan as USDZ or GLB.',
    );

  const section = sectionFinder(file, tableAt);
  const tokens = readTokens(section('TOKENS'));
  const stringsAt = section('STRINGS');
  const strings = stringsAt.list(() => stringsAt.uint32());
  const crate = { file, version, tokens, strings, paths: readPaths(section('PATHS'), tokens) };
  const fieldsOf = fieldFinder(crate, section('FIELDS'), section('FIELDSETS'));

  const specs = section('SPECS');
  const count = countAt(specs);
  const [paths, sets] = [specs.integers(count), specs.integers(count)];
  return new Map(Array.from(paths, (path, spec) => [crate.paths[path], fieldsOf(sets[spec])]));
}

function countAt(at: CrateBytes): number {
  const count = at.int64();
  checkCount(count, 'objects and properties');
  return count;
}

function sectionFinder(file: CrateBytes, tableAt: number): (name: string) => CrateBytes {
  const table = file.from(tableAt);
  const starts = new Map(
    table.list((): [string, number] => {
      const entry: [string, number] = [headOf(table.bytes(SECTION.nameBytes)).split('\0')[0], table.int64()];
      table.skip(8);
      return entry;
    }),
  );
  return (name) => {
    const start = starts.get(name);
    if (start === undefined) throw damaged(`it has no ${name} section`);
    return file.from(start);
  };
}

function readTokens(at: CrateBytes): string[] {
  const count = countAt(at);
  return new TextDecoder().decode(at.unpacked(at.int64())).split('\0', count);
}

/** The paths are a tree, listed depth first. A negative token is the name of a property. */
function readPaths(at: CrateBytes, tokens: string[]): string[] {
  const paths: string[] = [];
  at.skip(8);
  const count = countAt(at);
  const [numbers, names, next] = [at.integers(count), at.integers(count), at.integers(count)];
  const parents = new Map([[0, '']]);
  for (let item = 0; item < count; item++) {
    const [parent, name] = [parents.get(item), tokens[Math.abs(names[item])]];
    if (parent === undefined || parent.length > LONGEST_PATH) throw damaged('its paths do not form a tree');
    const path = parent === '' ? '/' : names[item] < 0 ? `${parent}.${name}` : childPath(parent, name);
    paths[numbers[item]] = path;
    if (next[item] === NEXT.child || next[item] > 0) parents.set(item + 1, path);
    if (next[item] >= NEXT.sibling) parents.set(item + Math.max(1, next[item]), parent);
  }
  return paths;
}

/** A value is decoded only when it is asked for, so that normals and the like cost nothing. */
function fieldFinder(crate: Crate, fieldsAt: CrateBytes, setsAt: CrateBytes): (set: number) => Fields {
  const count = countAt(fieldsAt);
  const [names, words] = [fieldsAt.integers(count), fieldsAt.unpacked(8 * count)];
  if (words.length < 8 * count) throw damaged('it has fewer values than fields');
  const sets = setsAt.integers(setsAt.int64());
  const values = new Map<number, Value>();
  return (set) => ({
    get(name) {
      for (const field of sets.subarray(set, set + MOST_FIELDS_IN_SET)) {
        if (field === END_OF_SET) break;
        if (crate.tokens[names[field]] !== name) continue;
        if (!values.has(field)) values.set(field, readValue(crate, words.subarray(8 * field, 8 * field + 8)));
        return values.get(field);
      }
      return undefined;
    },
  });
}
