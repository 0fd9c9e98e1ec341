// Builds the site, the command and the API into dist/, unless nothing has changed since the last build.
import { createHash } from 'node:crypto';
import {
  chmodSync,
  cpSync,
  existsSync,
  readdirSync,
  readFileSync,
  rmSync,
  statSync,
  writeFileSync,
} from 'node:fs';
import path from 'node:path';
import { promisify } from 'node:util';
import { compressSite } from './compress.js';
import { copySamples } from './samples.js';

const INPUTS = [
  'src',
  'levels',
  'assets',
  'scripts/build',
  'scripts/browsers',
  'webpack.config.js',
  '.swcrc',
  'package-lock.json',
];
const SITE = 'dist/site';
const STAMP = 'dist/.inputs';

function hashInputs() {
  const within = (folder) => readdirSync(folder, { recursive: true }).map((name) => path.join(folder, name));
  const files = INPUTS.flatMap((input) => (statSync(input).isDirectory() ? within(input) : input));
  const hash = createHash('sha256');
  for (const file of files.sort()) if (statSync(file).isFile()) hash.update(file).update(readFileSync(file));
  return hash.digest('hex');
}

async function build() {
  const { default: webpack } = await import('webpack');
  const { default: configs } = await import('../../webpack.config.js');
  const { writeDeclarations } = await import('./declarations.js');
  const { faultsInFolder } = await import('../browsers/check-built.js');
  rmSync('dist', { recursive: true, force: true });
  const stats = await promisify(webpack)(configs);
  if (stats.hasErrors() || stats.hasWarnings()) console.error(stats.toString('errors-warnings'));
  const tooNew = stats.hasErrors() ? [] : [SITE, 'dist/api'].flatMap(faultsInFolder);
  for (const fault of tooNew) console.error(fault);
  if (stats.hasErrors() || tooNew.length > 0) process.exit(1);
  chmodSync('dist/cli/roomhop.js', 0o755);
  cpSync('src/app/offline/manifest.webmanifest', `${SITE}/manifest.webmanifest`);
  copySamples(SITE);
  compressSite(SITE);
  writeDeclarations('dist/types');
}

const inputs = hashInputs();
if (!existsSync(STAMP) || readFileSync(STAMP, 'utf8') !== inputs) {
  // Standard output is left to the command that may follow, such as `npm pack --json`.
  console.error('Building Roomhop…');
  await build();
  writeFileSync(STAMP, inputs);
}
