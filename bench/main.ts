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
  const { default: measure } = await import(`./${name}${SUFFIX}`);
  const table = formatRows(await measure());
  console.log(`\n## ${name}, in ${Math.round((Date.now() - began) / 1000)} s\n\n${table}`);
}
