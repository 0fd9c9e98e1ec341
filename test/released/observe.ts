// Uses a built package as its users do, and notes what it offers. test/stored/0.1.0/interfaces.json is what the
// release gave.
import { execFile, spawn } from 'node:child_process';
import { once } from 'node:events';
import { mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import path from 'node:path';
import { promisify } from 'node:util';
import { writeObj } from '../../src/room/formats/write-obj';
import { boxMesh, boxRoom } from '../support/shapes';
import { fieldsOf } from './shape';

const DEN = writeObj(boxRoom(4, 3.5, [boxMesh([1, 0.25, 0.8], [1.2, 0.5, 0.7])]));

const HOP = {
  format: 1,
  name: 'Hop',
  places: { end: [{ at: 'floor', farFrom: 'start' }] },
  routes: [{ to: 'end', coins: 2 }],
};
const FITTING = JSON.stringify(HOP);
/** No fitter, however good, fits a level that is pinned to another room. */
const NOT_FITTING = JSON.stringify({
  ...HOP,
  pinned: { room: 'Attic', start: [40, 9, 0], eyeHeight: 1.6, seed: 1, landmarks: [[41, 9, 0]] },
});

export async function observeCommands(root: string): Promise<Record<string, string[]>> {
  const folder = mkdtempSync(path.join(tmpdir(), 'roomhop-'));
  const files = { 'den.obj': DEN, 'hop.json': FITTING, 'attic.json': NOT_FITTING };
  for (const [name, content] of Object.entries(files)) writeFileSync(path.join(folder, name), content);
  const roomhop = (line: string) =>
    promisify(execFile)(process.execPath, [path.resolve(root, 'dist/cli/roomhop.js'), ...line.split(' ')], {
      cwd: folder,
      maxBuffer: 1e8,
    }).catch((failed) => failed);

  const seen: Record<string, string[]> = {};
  try {
    for (const command of ['serve', 'inspect', 'check', 'convert', 'replay'])
      seen[`${command} --help`] = (await roomhop(`${command} --help`)).stdout.match(/(?<=^ +)--[\w-]+/gm);
    for (const line of [
      'inspect den.obj --up y --unit m --head=0,1.6,0,90 --svg plan.svg --json',
      'convert den.obj den.glb --json',
      'check hop.json attic.json --room den.glb --seed 2 --seeds 1 --jobs 1 --out runs --json',
      'replay runs/hop.den.2.json --room den.glb --json',
      'replay hop.json --room den.glb --json',
    ]) {
      const { code = 0, stdout } = await roomhop(line);
      seen[line] = [`exit status ${code}`, ...fieldsOf(stdout ? JSON.parse(stdout) : undefined)];
    }
    return seen;
  } finally {
    rmSync(folder, { recursive: true });
  }
}

/** A survey's and a fit's inner workings were never promised, so only what the manual names is noted. */
export async function observeApi(api): Promise<Record<string, string[]>> {
  const loaded = await api.readRoom(DEN, { name: 'den.obj', up: 'y', unit: 'm' });
  const head = { position: [0, 1.6, 1.2], yaw: 0 };
  const survey = await api.surveyRoom(loaded.room, { head });
  const fit = await api.fitLevel(api.readLevel(FITTING, 'hop.json'), survey, { seed: 2, head });
  const misfit = await api.fitLevel(api.readLevel(Buffer.from(NOT_FITTING), 'attic.json'), survey);
  const run = api.readRun(Buffer.from(api.writeRun(fit.proof)));
  const { ok, course, seconds, medals, notes, path: way, places, onFurniture } = fit;
  return {
    exports: Object.keys(api),
    readRoom: fieldsOf(loaded),
    surveyRoom: fieldsOf(survey),
    fit: fieldsOf({ ok, start: course.start, seconds, medals, notes, way, places, onFurniture }).filter(
      (field) => !field.startsWith('.notes['),
    ),
    goal: fieldsOf(course.pieces.find(({ kind }) => kind === 'goal')),
    misfit: fieldsOf({ ok: misfit.ok, reason: misfit.reason, need: misfit.need.type }),
    run: fieldsOf({ ...run, course: run.course.start }),
    checkProof: fieldsOf([
      await api.checkProof(run, survey),
      await api.checkProof({ ...run, inputs: [] }, survey),
    ]),
    replayRun: fieldsOf(await api.replayRun(run, survey)),
  };
}

const ROUTES = [
  ...['', 'index.html', '?room=office_small&level=first-steps&seed=1&demo', 'phone', 'phone.html'],
  ...[
    'manifest.webmanifest',
    'service-worker.js',
    'icon.svg',
    'THIRD-PARTY-NOTICES.txt',
    'rooms/office_small.json',
  ],
  ...['level-folder', 'link/?EIO=4&transport=polling', 'no-such-file'],
];

/** Starts `roomhop serve` on a free port of loopback, and asks it for each route. */
export async function observeServer(root: string): Promise<Record<string, string[]>> {
  const folder = mkdtempSync(path.join(tmpdir(), 'roomhop-'));
  writeFileSync(path.join(folder, 'hop.json'), FITTING);
  writeFileSync(path.join(folder, 'broken.json'), FITTING.slice(0, -1));
  const options = ['serve', '--port', '0', '--levels', folder, '--json'];
  const server = spawn(process.execPath, [path.resolve(root, 'dist/cli/roomhop.js'), ...options]);
  try {
    const welcome = JSON.parse(String((await once(server.stdout, 'data'))[0]));
    const seen = { 'serve --json': fieldsOf(welcome) };
    for (const route of ROUTES) {
      const answer = await fetch(welcome.url + route, { headers: { Referer: welcome.url } });
      const text = await answer.text();
      const fields = route === 'level-folder' ? fieldsOf(JSON.parse(text)) : [];
      seen[`GET /${route}`] = [
        `${answer.status} ${answer.headers.get('Content-Type')?.split(';')[0]}`,
        ...fields,
      ];
    }
    return seen;
  } finally {
    server.kill();
    rmSync(folder, { recursive: true });
  }
}

export function observePackage(root: string): Record<string, string[]> {
  const { bin, exports } = JSON.parse(readFileSync(path.join(root, 'package.json'), 'utf8'));
  return {
    'package.json': fieldsOf({ bin, exports }),
    'roomhop/levels/*': readdirSync(path.join(root, 'levels')),
    'roomhop/rooms/*': readdirSync(path.join(root, 'dist/site/rooms')).filter((name) =>
      name.endsWith('.json'),
    ),
    'dist/api': readdirSync(path.join(root, 'dist/api')).filter((name) => name === 'web.js'),
  };
}
