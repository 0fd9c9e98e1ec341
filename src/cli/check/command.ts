import { mkdirSync, writeFileSync } from 'node:fs';
import { availableParallelism } from 'node:os';
import path from 'node:path';
import { InvalidArgumentError, type Command } from 'commander';
import { CAMPAIGN } from '../../level/campaign';
import type { Head } from '../../math/pose';
import type { Room } from '../../room/room';
import { SAMPLE_NAMES } from '../../room/samples';
import { parseHead } from '../head-option';
import { loadLevel } from '../level-file';
import { printAnswer } from '../output';
import { addRoomOptions, fileError, loadRoom, type RoomOptions } from '../room-file';
import type { Case } from './case';
import { checkCases } from './pool';
import { describeResults, showProgress, type Result } from './report';

type Options = RoomOptions & {
  room?: string[];
  seed: number;
  seeds: number;
  jobs: number;
  head?: Head;
  seated?: boolean;
  judge?: boolean;
  out?: string;
  json?: boolean;
};

const MOST = { seed: 2 ** 31 - 1, seeds: 1000, jobs: 256 };

const wholeNumber = (min: number, max: number) => (text: string) => {
  if (!/^\d+$/.test(text) || Number(text) < min || Number(text) > max)
    throw new InvalidArgumentError(`Give a whole number from ${min} to ${max}.`);
  return Number(text);
};

/** Two files of one name, from different folders, must not share a row or a run file. */
function withDistinctNames<Item extends { name: string }>(items: Item[]): Item[] {
  const used = new Set<string>();
  return items.map((item) => {
    let name = item.name;
    for (let copy = 2; used.has(name.toLowerCase()); copy++) name = `${item.name}-${copy}`;
    used.add(name.toLowerCase());
    return { ...item, name };
  });
}

function loadLevels(words: string[]): { name: string; level: Case['level'] }[] {
  const all = words.flatMap((word) => (word === 'campaign' ? CAMPAIGN : word));
  // `levels/*.json` takes in the schema too.
  const wanted = all.length > 1 ? all.filter((word) => !word.endsWith('.schema.json')) : all;
  return withDistinctNames(
    [...new Set(wanted.length > 0 ? wanted : all)].map((word) =>
      word === 'endless' ? { name: word, level: word } : loadLevel(word),
    ),
  );
}

async function loadRooms(options: Options): Promise<{ name: string; room: Room }[]> {
  const rooms = [];
  for (const word of new Set(options.room ?? SAMPLE_NAMES)) rooms.push(await loadRoom(word, options));
  return withDistinctNames(rooms);
}

function writing(target: string, write: () => unknown): void {
  try {
    write();
  } catch (error) {
    throw fileError(target, error, { EEXIST: 'This is a file. Give --out a folder.' });
  }
}

async function check(words: string[], options: Options): Promise<void> {
  const { out } = options;
  const levels = loadLevels(words);
  const rooms = await loadRooms(options);
  if (out !== undefined) writing(out, () => mkdirSync(out, { recursive: true }));
  const seeds = Array.from({ length: options.seeds }, (_, index) => options.seed + index);
  const cases = levels.flatMap(({ name, level }) =>
    rooms.flatMap((room) =>
      seeds.map((seed) => ({
        level,
        room: room.room,
        roomName: room.name,
        seed,
        head: options.head,
        seated: options.seated,
        judge: options.judge,
        label: { level: name, room: room.name, seed },
      })),
    ),
  );
  const results: Result[] = [];
  let done = 0;
  if (!options.json) showProgress(0, cases.length);
  await checkCases(cases, options.jobs, (index, { runText, ...verdict }) => {
    const { label } = cases[index];
    const keep = (text: string | null | undefined, ending: string): string | null => {
      if (out === undefined || !text) return null;
      const file = path.join(out, `${label.level}.${label.room}.${label.seed}${ending}`);
      writing(file, () => writeFileSync(file, text));
      return file;
    };
    const shortcut = verdict.shortcut && {
      ...verdict.shortcut,
      run: keep(verdict.shortcut.run, '.shortcut.json'),
    };
    results[index] = { ...label, ...verdict, shortcut, run: keep(runText, '.json') };
    if (!options.json || process.stderr.isTTY) showProgress(++done, cases.length);
  });
  printAnswer(options.json, { results }, () => describeResults(results));
  if (results.some(({ ok }) => !ok)) process.exitCode = 1;
}

export function addCheckCommand(program: Command): void {
  const command = program
    .command('check')
    .description('Fit and prove each level in each room.')
    .argument('<level...>', 'a file, the name of a built-in level, "campaign" for all of those, or "endless"')
    .option(
      '--room <room>',
      "a file or a sample's name; repeat for more (default: the samples)",
      (room, rooms: string[] = []) => [...rooms, room],
    )
    .option('--seed <n>', 'the first seed', wholeNumber(0, MOST.seed), 1)
    .option('--seeds <count>', 'how many seeds to try, counting up', wholeNumber(1, MOST.seeds), 1)
    .option('--head <x,y,z,yaw>', 'fit for a player whose head is there', parseHead)
    .option('--seated', "keep every act's stand under the player's head")
    .option('--judge', 'also let a model of a person play, and search for short cuts')
    .option('--out <dir>', 'keep each proof, and each short cut, there as a run file')
    .option(
      '--jobs <count>',
      'how many cases to check at once',
      wholeNumber(1, MOST.jobs),
      availableParallelism(),
    )
    .option('--json', 'print one JSON value')
    .action(check);
  addRoomOptions(command);
}
