// Checks the whole campaign in the samples and in a folder of real scans, with five seeds, against our targets.
// Usage: npm run sweep [-- MORE OPTIONS FOR CHECK]. ROOMHOP_REAL_ROOMS names the folder, which holds expected.json.
import { spawnSync } from 'node:child_process';
import { describeResults, type Result } from '../../src/cli/check/report';
import { packagePath } from '../../src/cli/package-root';
import { SAMPLE_NAMES } from '../../src/room/samples';
import { realRoomPath, realRooms } from '../../test/support/real-rooms';

const TARGETS = { proved: 0.99, onFurniture: 0.8 };

const rooms = [...SAMPLE_NAMES, ...realRooms('playable').map(({ file }) => realRoomPath(file))];
const options = [
  ...rooms.flatMap((room) => ['--room', room]),
  '--seeds',
  '5',
  '--json',
  ...process.argv.slice(2),
];
const { stdout, status } = spawnSync(
  process.execPath,
  [packagePath('dist/cli/roomhop.js'), 'check', 'campaign', ...options],
  {
    stdio: ['ignore', 'pipe', 'inherit'],
    encoding: 'utf8',
    maxBuffer: Infinity,
  },
);
if (stdout === '') process.exit(status ?? 2);

const results: Result[] = JSON.parse(stdout).results;
const shareOf = (cases: Result[], holds: (result: Result) => unknown) =>
  cases.filter(holds).length / cases.length;
const proved = shareOf(results, ({ ok }) => ok);
const onFurniture = shareOf(
  results.filter(({ furnished }) => furnished),
  (result) => result.onFurniture,
);
const isMet = proved >= TARGETS.proved && onFurniture >= TARGETS.onFurniture;
console.log(describeResults(results));
console.log(
  `Targets (${100 * TARGETS.proved}% proved, ${100 * TARGETS.onFurniture}% on furniture): ${isMet ? 'met' : 'MISSED'}.`,
);
process.exitCode = isMet ? 0 : 1;
