import { readdirSync, readFileSync, statSync } from 'node:fs';
import path from 'node:path';
import { suggest } from '../level/format/mistake';
import { checkLevelSize, readLevel } from '../level/format/read';
import type { Level } from '../level/format/schema';
import { InputError } from '../room/input-error';
import { packagePath } from './package-root';
import { fileError } from './room-file';

const builtInLevels = (): string[] =>
  readdirSync(packagePath('levels'))
    .filter((file) => file.endsWith('.json') && !file.endsWith('.schema.json'))
    .map((file) => path.basename(file, '.json'));

function readLevelBytes(file: string): Uint8Array {
  try {
    checkLevelSize(statSync(file).size, file);
    return readFileSync(file);
  } catch (error) {
    if (error instanceof InputError) throw error;
    throw fileError(file, error, {
      ENOENT: `There is no such file or built-in level.${suggest(file, builtInLevels())}`,
    });
  }
}

/** Reads a built-in level by its name, or else a file. */
export function loadLevel(fileOrName: string): { name: string; level: Level } {
  const file = builtInLevels().includes(fileOrName)
    ? packagePath('levels', `${fileOrName}.json`)
    : fileOrName;
  return { name: path.parse(file).name, level: readLevel(readLevelBytes(file), file) };
}
