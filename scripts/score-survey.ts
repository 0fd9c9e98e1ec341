// Prints the figures of docs/survey.md. The folder holds the labelled scans that are not samples.
// ROOMHOP_REAL_ROOMS=FOLDER npx tsx scripts/score-survey.ts [names|spawns]
import { isSampleName, SAMPLE_NAMES } from '../src/room/samples';
import { realRoom } from '../test/support/real-rooms';
import { sampleRoom } from '../test/support/samples';
import { SPLIT } from '../test/support/score-split';
import { judgeSpawns, SAMPLE_FLOOR_Y } from '../test/support/spawn-judge';
import { SCORED_KINDS, scoreSurfaces, shareRight, type Scored } from '../test/support/surface-score';

const MOVES = 4;
const HEADS = 100;

const percent = (share: number) => `${Math.round(100 * share)}%`;

async function printNames() {
  console.log(
    '| rooms | kind | precision | by area | recall | by area |\n| --- | --- | --- | --- | --- | --- |',
  );
  for (const [set, names] of Object.entries(SPLIT)) {
    const rows: Scored[] = [];
    for (const name of names)
      rows.push(...(await scoreSurfaces(await (isSampleName(name) ? sampleRoom(name) : realRoom(name)))));
    for (const kind of SCORED_KINDS) {
      const cells = [shareRight(rows, kind, 'found'), shareRight(rows, kind, 'labelled')].map(
        ({ right, of, byCount, byArea }) => `${percent(byCount)} (${right} of ${of}) | ${percent(byArea)}`,
      );
      console.log(`| ${set} | ${kind} | ${cells.join(' | ')} |`);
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
