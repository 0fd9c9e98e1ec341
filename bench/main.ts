// Runs every NAME.bench.ts in this folder, or only the NAMEs given as arguments.
import { readdirSync } from 'node:fs';
import { cpus } from 'node:os';
import { formatRows } from './report';

const SUFFIX = '.bench.ts';
const all = readdirSync(import.meta.dirname)
  .filter((file) => file.endsWith(SUFFIX))
  .map((file) => file.slice(0, -SUFFIX.length));
const wanted = process.argv.length > 2 ? process.argv.slice(2) : all;

const unknown = wanted.find((name) => !all.includes(name));
if (unknown) {
  console.error(`There is no benchmark "${unknown}". Choose from: ${all.join(', ')}.`);
  process.exit(2);
}

console.log(`Node ${process.version}, ${cpus().length} cores, ${cpus()[0].model}`);
for (const name of wanted) {
  const began = Date.now();
  let table: string;
  try {
    table = formatRows(await (await import(`./${name}${SUFFIX}`)).default());
  } catch (error) {
    // The others still run, and the exit code tells of it.
    table = `It failed: ${error instanceof Error ? error.stack : error}`;
    process.exitCode = 1;
  }
  console.log(`\n## ${name}, in ${Math.round((Date.now() - began) / 1000)} s\n\n${table}`);
}
