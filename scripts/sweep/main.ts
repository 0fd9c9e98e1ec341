// Fits the whole campaign to the samples, to folders of real scans and to empty rooms, all as bare meshes with no
// labels, and measures the courses against our targets.
// Usage: npm run sweep [-- SEEDS]. ROOMHOP_REAL_ROOMS names the first folder, which holds expected.json.
import { fork } from 'node:child_process';
import { availableParallelism } from 'node:os';
import { SAMPLE_NAMES } from '../../src/room/samples';
import { moreRooms, realRooms } from '../../test/support/real-rooms';
import { describeSweep } from './report';
import type { Request, Row } from './room';

const EMPTY_ROOMS: [number, number][] = [
  [2.4, 2],
  [3, 3],
  [5, 4],
];

const seeds = Number(process.argv[2] ?? 1);
const scans = [...realRooms('playable'), ...moreRooms('playable')].map(({ file }) => file);
const queue: Request[] = [...SAMPLE_NAMES, ...scans, ...EMPTY_ROOMS].map((room) => ({ room, seeds }));
const rows: Row[] = [];

async function work() {
  const child = fork(new URL('./room.ts', import.meta.url));
  for (let request = queue.shift(); request; request = queue.shift()) {
    child.send(request);
    const found = await new Promise<Row[]>((resolve, reject) =>
      child.once('message', resolve).once('exit', reject),
    );
    child.removeAllListeners('exit');
    const [proved, whole] = [
      found.filter((row) => row.measure),
      found.filter((row) => row.notes?.length === 0),
    ];
    console.error(
      `${found[0].room}: ${proved.length} of ${found.length} proved, ${whole.length} with no note`,
    );
    rows.push(...found);
  }
  child.disconnect();
}

await Promise.all(Array.from({ length: availableParallelism() }, work));
const { text, isMet } = describeSweep(rows);
console.log(text);
process.exitCode = isMet ? 0 : 1;
