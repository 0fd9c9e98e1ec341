import { readdirSync, readFileSync } from 'node:fs';
import path from 'node:path';
import { parse } from 'acorn';
import { data, lackOf } from './support.js';

/** The newest edition whose syntax all the oldest supported browsers read. */
const EDITION = 2022;
/** Built code has no types, so only these are looked for: their names belong to nothing else. */
const TELLING = {
  Array: ['toSorted', 'toReversed', 'toSpliced', 'fromAsync'],
  ArrayBuffer: ['transferToFixedLength'],
  Promise: ['withResolvers'],
  Set: ['symmetricDifference', 'isSubsetOf', 'isSupersetOf', 'isDisjointFrom'],
  String: ['isWellFormed', 'toWellFormed'],
  Map: ['getOrInsert', 'getOrInsertComputed'],
};
const STATIC = {
  Object: ['groupBy'],
  Map: ['groupBy'],
  Promise: ['try'],
  RegExp: ['escape'],
  Iterator: ['from'],
};

function syntaxError(code, sourceType) {
  try {
    parse(code, { ecmaVersion: EDITION, sourceType });
    return null;
  } catch (error) {
    return error;
  }
}

/** Sentences about what an old browser could not run in a piece of built code, our dependencies' included. */
export function faultsInScript(code) {
  const error = syntaxError(code, 'script') && syntaxError(code, 'module');
  if (error) return [`Its syntax is newer than ES${EDITION}: ${error.message}`];
  const calls = (table, prefixOf) =>
    Object.entries(table).flatMap(([owner, members]) =>
      members
        .filter((member) => code.includes(`${prefixOf(owner)}.${member}(`))
        .flatMap((member) => lackOf(`${owner}.${member}`, data.javascript.builtins[owner][member]) ?? []),
    );
  return [...calls(TELLING, () => ''), ...calls(STATIC, (owner) => owner)];
}

export function faultsInFolder(folder) {
  return readdirSync(folder)
    .filter((name) => name.endsWith('.js'))
    .flatMap((name) =>
      faultsInScript(readFileSync(path.join(folder, name), 'utf8')).map(
        (fault) => `${folder}/${name}: ${fault}`,
      ),
    );
}
