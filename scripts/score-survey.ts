// Prints the figures of docs/survey.md. Any files that are named are scored too; they need a mesh and labels.
// npx tsx scripts/score-survey.ts [ROOM...]
import { readFileSync } from 'node:fs';
import { readRoom } from '../src/room/formats/read';
import { SAMPLE_NAMES } from '../src/room/samples';
import { sampleRoom } from '../test/support/samples';
import { judgeSpawns, SAMPLE_FLOOR_Y } from '../test/support/spawn-judge';
import { SCORED_KINDS, scoreSurfaces, shareRight, type Scored } from '../test/support/surface-score';

const MOVES = 4;
const HEADS = 100;

const percent = (share: number) => `${Math.round(100 * share)}%`;

const rows: Scored[] = [];
for (const name of SAMPLE_NAMES) rows.push(...(await scoreSurfaces(await sampleRoom(name))));
for (const name of process.argv.slice(2))
  rows.push(...(await scoreSurfaces((await readRoom(readFileSync(name), { name })).room)));

console.log('| kind | precision | by area | recall | by area |\n| --- | --- | --- | --- | --- |');
for (const kind of SCORED_KINDS) {
  const cells = [shareRight(rows, kind, 'found'), shareRight(rows, kind, 'labelled')].map(
    ({ right, of, byCount, byArea }) => `${percent(byCount)} (${right} of ${of}) | ${percent(byArea)}`,
  );
  console.log(`| ${kind} | ${cells.join(' | ')} |`);
}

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
