// Prints the figures of docs/survey.md. The folder holds the labelled scans that are not samples.
// ROOMHOP_REAL_ROOMS=FOLDER npx tsx scripts/score-survey.ts [names|spawns]
import { SAMPLE_NAMES } from '../src/room/samples';
import { sampleRoom } from '../test/support/samples';
import { judgeSpawns, SAMPLE_FLOOR_Y } from '../test/support/spawn-judge';
import { SCORED_KINDS, scoreSurfaces, shareRight, type Scored } from '../test/support/surface-score';
import { labelledRooms } from './names/rooms';
import { SPLIT, type RoomSet } from './names/split';

const MOVES = 4;
const HEADS = 100;

const percent = (share: number) => `${Math.round(100 * share)}%`;

async function printNames() {
  console.log('| set | rooms | kind | precision | by area | recall | by area |\n' + '| --- '.repeat(7) + '|');
  for (const [set, sources] of Object.entries(SPLIT)) {
    for (const [source, names] of Object.entries(sources) as [keyof RoomSet, string[]][]) {
      const rows: Scored[] = [];
      for await (const room of labelledRooms(source, names)) rows.push(...(await scoreSurfaces(room)));
      // Only the owners' labels have all the walls and couches.
      for (const kind of source === 'meshes' ? SCORED_KINDS : (['table'] as const)) {
        const cells = [shareRight(rows, kind, 'found'), shareRight(rows, kind, 'labelled')].map(
          ({ right, of, byCount, byArea }) => `${percent(byCount)} (${right} of ${of}) | ${percent(byArea)}`,
        );
        console.log(`| ${set} | ${source} | ${kind} | ${cells.join(' | ')} |`);
      }
    }
  }
}

async function printSpawns() {
  console.log('\n| room | good spawns | faults |\n| --- | --- | --- |');
  for (const name of SAMPLE_NAMES) {
    const faults: string[] = [];
    for (let move = 0; move < MOVES; move++) {
      const judged = await judgeSpawns(await sampleRoom(name), SAMPLE_FLOOR_Y[name], 100 + move, HEADS);
      faults.push(...judged.faults.filter((fault) => fault !== null));
    }
    console.log(
      `| ${name} | ${MOVES * HEADS - faults.length} of ${MOVES * HEADS} | ${[...new Set(faults)].join(', ')} |`,
    );
  }
}

if (process.argv[2] !== 'spawns') await printNames();
if (process.argv[2] !== 'names') await printSpawns();
