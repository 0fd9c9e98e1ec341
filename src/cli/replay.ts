import { readFile, stat } from 'node:fs/promises';
import type { Command } from 'commander';
import { replay, type Replay } from '../game/replay';
import { readRun, rulesVersionOf, type Run } from '../game/run';
import { checkRunSize } from '../game/run-file';
import { doubtsAbout } from '../game/verify';
import { World } from '../physics/world';
import { roomFingerprint } from '../room/fingerprint';
import { InputError } from '../room/input-error';
import { collisionOf } from '../survey/collision';
import { loadHavokFromDisk } from './havok';
import { printAnswer } from './output';
import { addRoomOptions, fileError, loadRoom, type RoomOptions } from './room-file';

interface ReplayOptions extends RoomOptions {
  room: string;
  json?: boolean;
}

const VERDICTS: Record<Replay['outcome'], string> = {
  finished: 'Finished in',
  'out-of-time': 'Not finished: the clock ran out after',
  playing: 'Not finished: the inputs ended after',
};

async function loadRun(file: string): Promise<Run> {
  try {
    const status = await stat(file);
    if (status.isCharacterDevice() || status.isBlockDevice())
      throw new InputError('This is a device. Name a file.');
    checkRunSize(status.size);
    return readRun(await readFile(file));
  } catch (error) {
    throw fileError(file, error);
  }
}

function describe({ outcome, seconds, coins, falls, respawns, trace }: Replay, doubts: string[]): string {
  const end = trace.at(-1);
  const place =
    end &&
    `(${end
      .slice(0, 3)
      .map((value) => Number(value).toFixed(2))
      .join(', ')})`;
  return [
    `${VERDICTS[outcome]} ${seconds.toFixed(2)} s (${trace.length} steps).`,
    `Coins: ${coins.got} of ${coins.total}. Falls: ${falls}. Sent back for other causes: ${respawns - falls}.`,
    ...(place && outcome !== 'finished' ? [`The hero ended at ${place}.`] : []),
    ...doubts,
  ].join('\n');
}

async function replayFile(file: string, options: ReplayOptions): Promise<void> {
  const run = await loadRun(file);
  const [{ room }, havok] = await Promise.all([loadRoom(options.room, options), loadHavokFromDisk()]);
  const world = new World(havok);
  world.room.setMeshes(await collisionOf(room, rulesVersionOf(run)));
  world.room.finish();
  const played = replay(run, world);
  world.dispose();
  const warnings = doubtsAbout(run, played, roomFingerprint(room));
  printAnswer(options.json, { ...played, warnings }, () => describe(played, warnings));
  if (!played.finished) process.exitCode = 1;
}

export function addReplayCommand(program: Command): void {
  const command = program
    .command('replay')
    .description("Play a run's inputs through the game, and say whether they reach the goal.")
    .argument('<run>', 'a run file, as "check --out" writes')
    .requiredOption('--room <room>', "a room file, or a sample's name")
    .option('--json', "print the result, with the hero's trace, as JSON");
  addRoomOptions(command).action(replayFile);
}
