import { execFileSync, spawn } from 'node:child_process';
import { once } from 'node:events';
import { existsSync, mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import path from 'node:path';
import { pathToFileURL } from 'node:url';
import { afterAll, expect, test } from '@jest/globals';

const INSTALL_MS = 480_000;
const scratch = mkdtempSync(path.join(tmpdir(), 'roomhop-package-'));
// `npm ci` has filled npm's cache with all that these installs need.
const env = { ...process.env, npm_config_offline: 'true' };
const run = (cwd: string, command: string, ...args: string[]) =>
  execFileSync(command, args, { cwd, env, encoding: 'utf8', stdio: 'pipe' });
// Offline, npm cannot choose versions, so it is shown ours. It drops any that the package does not ask for.
const lock = JSON.parse(readFileSync('package-lock.json', 'utf8'));
const knownVersions = JSON.stringify({ lockfileVersion: 3, packages: { ...lock.packages, '': {} } });

afterAll(() => rmSync(scratch, { recursive: true, force: true }));

function installInEmptyFolder(name: string, source: string) {
  const folder = path.join(scratch, name);
  mkdirSync(folder);
  writeFileSync(path.join(folder, 'package.json'), '{ "type": "module" }');
  writeFileSync(path.join(folder, 'package-lock.json'), knownVersions);
  run(folder, 'npm', 'install', source);
  expect(existsSync(path.join(folder, 'node_modules/preact'))).toBe(false);
  return folder;
}

async function expectCommandsToWork(folder: string) {
  const command = path.join(folder, 'node_modules/.bin/roomhop');
  const answer = (...args: string[]) => JSON.parse(run(folder, command, ...args, '--json'));
  expect(answer('inspect', 'office_small')).toMatchObject({ triangles: 3822, scan: { complete: true } });
  expect(answer('check', 'first-steps', '--room', 'office_small').results).toMatchObject([{ ok: true }]);

  const server = spawn(command, ['serve', '--port', '0', '--json'], { cwd: folder });
  try {
    const { url } = JSON.parse(String((await once(server.stdout, 'data'))[0]));
    const page = await (await fetch(url)).text();
    for (const file of [
      /src="?([^" >]+\.js)/.exec(page)[1],
      'rooms/living_room.pack',
      'THIRD-PARTY-NOTICES.txt',
    ]) {
      expect((await fetch(url + file)).status).toBe(200);
    }
  } finally {
    server.kill();
  }
}

const PROGRAM = `
import { readFileSync } from 'node:fs';
import { checkProof, fitLevel, readLevel, readRoom, replayRun, surveyRoom } from 'roomhop';

const bytesOf = (name: string) => readFileSync(new URL(import.meta.resolve(name)));
const { room } = await readRoom(bytesOf('roomhop/rooms/office_small.json'));
const survey = await surveyRoom(room);
const fit = await fitLevel(readLevel(bytesOf('roomhop/levels/first-steps.json'), 'first-steps'), survey);
if (!fit.ok) throw new Error(fit.reason);
const finished: boolean = (await replayRun(fit.proof, survey)).finished;
const cutShort = await checkProof({ ...fit.proof, inputs: [] }, survey);
// @ts-expect-error The types are real, not "any".
fit.course.start satisfies string;
console.log(JSON.stringify([finished, cutShort.ok]));
`;

test(
  'from npm pack: only what is needed, the commands, and a typed API',
  async () => {
    const [{ filename, files }] = JSON.parse(
      run('.', 'npm', 'pack', '--json', '--pack-destination', scratch),
    );
    const extra = files.filter(
      ({ path }) => !/^(dist\/(site|cli|api|types)\/|levels\/|(README.md|LICENSE|package.json)$)/.test(path),
    );
    expect(extra).toEqual([]);
    const folder = installInEmptyFolder('packed', path.join(scratch, filename));
    await expectCommandsToWork(folder);

    writeFileSync(path.join(folder, 'program.ts'), PROGRAM);
    const types = ['--types', 'node', '--typeRoots', path.resolve('node_modules/@types'), '--skipLibCheck'];
    run(
      folder,
      path.resolve('node_modules/.bin/tsc'),
      'program.ts',
      '--strict',
      '--module',
      'nodenext',
      ...types,
    );
    expect(JSON.parse(run(folder, process.execPath, 'program.js'))).toEqual([true, false]);
  },
  INSTALL_MS,
);

test(
  'from a local git URL: the commands',
  () => expectCommandsToWork(installInEmptyFolder('cloned', `git+${pathToFileURL('.').href}`)),
  INSTALL_MS,
);
