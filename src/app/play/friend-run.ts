import { checkRunSize } from '../../game/run-file';
import { readRun, type Run } from '../../game/run';
import { InputError } from '../../room/input-error';
import { SAMPLE_NAMES, SAMPLE_TITLES } from '../../room/samples';
import { decodeText } from '../../room/text';
import type { Menu } from '../../view/gui/menu';
import type { App } from '../app';
import type { Attempt } from '../attempts';
import { clockFace } from '../clock-face';
import { campaign } from '../levels';
import { openKnownRoom } from '../rooms/saved';

const OPENING_BYTES = 4096;

export async function isRunFile(file: File): Promise<boolean> {
  const opening = decodeText(new Uint8Array(await file.slice(0, OPENING_BYTES).arrayBuffer()));
  return /^\s*\{[^]*"(course|inputs)"\s*:/.test(opening);
}

/** The id of the room that a run names. One that names none is tried in the open room. */
async function findRoom(app: App, { room }: Run): Promise<string> {
  const saved = await (await app.store).rooms.list();
  const id =
    saved.find(({ fingerprint }) => fingerprint === room?.fingerprint)?.id ??
    SAMPLE_NAMES.find((name) => room?.name === name || room?.name === SAMPLE_TITLES[name]) ??
    saved.find(({ name }) => name === room?.name)?.id ??
    (room ? undefined : app.room?.id);
  if (id) return id;
  throw new InputError(
    `This run was made in "${room?.name ?? 'another room'}", which is not on this device. Open that room's file first.`,
  );
}

/** Replays a run from a file to check its time, and then offers to show it or to race it. */
export async function openRunFile(app: App, attempt: Attempt, file: File): Promise<void> {
  attempt.describe('Checking the run', file.name);
  checkRunSize(file.size);
  const run = readRun(new Uint8Array(await file.arrayBuffer()));
  const room = await openKnownRoom(app, await findRoom(app, run));
  const verdict = await app.solver.runIn(room.survey, (tasks) => tasks.verify(run, room.fingerprint));
  if (!verdict.ok) throw new InputError(`${file.name}: ${verdict.reason}`);
  const title = campaign.find(({ id }) => id === run.level)?.level.name ?? run.level ?? 'A run';
  const time = clockFace(verdict.seconds, 2);
  const challenge = { title, description: `Beat the ghost's ${time}!`, course: run.course };
  const back = (): void => app.go.title();
  const isAssisted = run.assists?.noHazards || (run.assists?.timeScale ?? 1) < 1;
  const menu: Menu = {
    id: 'friend-run',
    title: `${title} in ${time}`,
    lines: [
      `Replayed in ${room.name}: the time is true.`,
      `${verdict.coins.got} of ${verdict.coins.total} coins${isAssisted ? ' · assisted' : ''}`,
    ],
    items: [
      { label: 'Race it', choose: () => app.go.challenge({ ...challenge, ghost: run }) },
      { label: 'Watch', choose: () => app.go.challenge({ ...challenge, pilot: run }) },
      { label: 'Back', choose: back },
    ],
    back,
  };
  await app.go.enter(attempt, room);
  attempt.switchTo(() => ({ phase: 'title', update: () => ({ menu }) }));
  app.view.setCourse(run.course);
}
