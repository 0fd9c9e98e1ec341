import { readFile, stat } from 'node:fs/promises';
import path from 'node:path';
import { InvalidArgumentError, Option, type Command } from 'commander';
import type { DecoderModule } from 'draco3dgltf';
import { isScale, SCALES, UNITS, UP_AXES, type Convention } from '../room/formats/convention';
import { checkFileSize } from '../room/formats/limits';
import { readRoom, type LoadedRoom } from '../room/formats/read';
import { InputError } from '../room/input-error';
import { isSampleName, SAMPLE_NAMES } from '../room/samples';
import { packagePath } from './package-root';

export type RoomOptions = Partial<Convention>;

const UNIT_SPELLINGS: Record<string, string> = { inch: 'in', inches: 'in' };

const FILE_PROBLEMS: Record<string, string> = {
  ENOENT: 'There is no such file or folder. Check the path.',
  ENOTDIR: 'There is no such file or folder. Check the path.',
  EISDIR: 'This is a folder. Name a file.',
  EACCES: 'Permission was denied. Check who may use it.',
  EPERM: 'Permission was denied. Check who may use it.',
  EROFS: 'The disk is read-only. Choose another place.',
  ENOSPC: 'The disk is full. Free some space, or choose another place.',
};

/** Adds `--up`, `--unit` and `--scale`, whose values suit `loadRoom`. */
export function addRoomOptions(command: Command): Command {
  return command
    .addOption(choice('--up <axis>', 'which way is up in the file, if the guess is wrong', UP_AXES))
    .addOption(choice('--unit <unit>', "the file's unit, if the guess is wrong", UNITS))
    .option('--scale <factor>', 'multiply every length, for a room of the wrong size', parseScale);
}

function parseScale(typed: string): number {
  const factor = Number(typed.replace(',', '.'));
  if (isScale(factor)) return factor;
  throw new InvalidArgumentError(`Use a number from ${SCALES.least} to ${SCALES.most}, such as 2.5.`);
}

function choice(flags: string, description: string, values: string[]): Option {
  return new Option(flags, description).choices(values).argParser((typed) => {
    const plain = typed.toLowerCase().replace(/^\+/, '');
    const value = UNIT_SPELLINGS[plain] ?? plain;
    if (!values.includes(value)) throw new InvalidArgumentError(`Use one of: ${values.join(', ')}.`);
    return value;
  });
}

/** A sample's name wins over a file of that name, which "./" reaches. */
export const roomPath = (fileOrSample: string): string =>
  isSampleName(fileOrSample) ? packagePath('dist/site/rooms', `${fileOrSample}.json`) : fileOrSample;

/** `name` is the sample's, or the file's without its folder and extension. */
export async function loadRoom(
  fileOrSample: string,
  { up, unit, scale }: RoomOptions = {},
  { colors = false } = {},
): Promise<LoadedRoom & { name: string }> {
  const file = roomPath(fileOrSample);
  const bytes = await readWithinLimit(file).catch((error: unknown) => {
    throw fileError(fileOrSample, error, { ENOENT: whyMissing(fileOrSample) });
  });
  const loadSibling = (relative: string): Promise<Uint8Array | undefined> =>
    readWithinLimit(path.join(path.dirname(file), relative)).catch((error: unknown) => {
      if (error instanceof InputError) throw error;
      return undefined;
    });
  const loaded = await readRoom(bytes, {
    name: fileOrSample,
    up,
    unit,
    scale,
    colors,
    loadDraco,
    loadSibling,
  });
  return { ...loaded, name: path.parse(file).name };
}

/** What the system said about a file, as an error for the user. */
export function fileError(file: string, error: unknown, wording: Record<string, string> = {}): InputError {
  const { code = '', message } = error as NodeJS.ErrnoException;
  return new InputError(`${file}: ${wording[code] ?? FILE_PROBLEMS[code] ?? message}`);
}

function whyMissing(fileOrSample: string): string {
  if (isSampleName(fileOrSample)) return 'The sample rooms are not built. Run "npm run build".';
  return `There is no such file. Check the path, or name a sample: ${SAMPLE_NAMES.join(', ')}.`;
}

async function readWithinLimit(file: string): Promise<Uint8Array> {
  const status = await stat(file);
  if (status.isCharacterDevice() || status.isBlockDevice())
    throw new InputError('This is a device. Name a file.');
  checkFileSize(status.size);
  return readFile(file);
}

export async function loadDraco(): Promise<DecoderModule> {
  const { default: draco } = await import('draco3dgltf');
  return draco.createDecoderModule();
}
