import { readFileSync } from 'node:fs';
import { gunzipSync } from 'node:zlib';
import type { Replay } from '../../src/game/replay';
import type { SampleName } from '../../src/room/samples';
import { unpackValue } from './entries';

/** A run as release 0.1.0 wrote it, and how that release played it. */
export interface Recording {
  name: string;
  room: SampleName;
  text: string;
  result: Omit<Replay, 'trace'>;
  steps: number;
  /** From `digestPlay`. */
  seconds: string[];
}

export function releasedBytes(file: string): Buffer {
  const bytes = readFileSync(`test/stored/0.1.0/${file}`);
  return file.endsWith('.gz') ? gunzipSync(bytes) : bytes;
}

export const releasedJson = <Data>(file: string): Data => JSON.parse(releasedBytes(file).toString());

export const RECORDINGS = releasedJson<Recording[]>('runs.json.gz');

/** Every `[key, entry]` in the IndexedDB of someone who had played release 0.1.0. */
export const releasedEntries = () => JSON.parse(releasedBytes('database.json.gz').toString(), unpackValue);

/** The id of that player's own room. */
export const DEN_ID = '52c8b95648f36d23';
