import { readRun, rulesVersionOf, type Run } from '../../game/run';
import { checkRunSize } from '../../game/run-file';
import type { Verdict } from '../../game/verify';
import { InputError } from '../../room/input-error';
import { SAMPLE_NAMES, SAMPLE_TITLES } from '../../room/samples';
import type { Activity } from '../../shell/activity';
import { clockFace } from '../../shell/clock-face';
import type { Go } from '../../shell/go';
import { campaign } from '../../shell/levels';
import type { ActiveRoom } from '../../shell/rooms/active-room';
import type { RoomLibrary } from '../../shell/rooms/library';
import { verifyIn } from '../../shell/rooms/older-rules';
import type { OpenRoom } from '../../shell/rooms/open-room';
import type { Solver } from '../../shell/workers/solver';
import type { GameView } from '../../view/game-view';
import type { Menu } from '../../view/gui/menu';

export interface RunFileNeeds {
  rooms: RoomLibrary;
  activeRoom: ActiveRoom;
  solver: Solver;
}

/** A run whose time has been confirmed by replaying it. */
interface CheckedRun {
  run: Run;
  room: OpenRoom;
  verdict: Extract<Verdict, { ok: true }>;
}

/** The id of the room that a run names. One that names none is tried in the open room. */
async function findRoom({ rooms, activeRoom }: RunFileNeeds, { room }: Run): Promise<string> {
  const saved = await rooms.saved();
  const id =
    saved.find(({ fingerprint }) => fingerprint === room?.fingerprint)?.id ??
    SAMPLE_NAMES.find((name) => room?.name === name || room?.name === SAMPLE_TITLES[name]) ??
    saved.find(({ name }) => name === room?.name)?.id ??
    (room ? undefined : activeRoom.now?.id);
  if (id) return id;
  throw new InputError(
    `This run was made in "${room?.name ?? 'another room'}", which is not on this device. Open that room's file first.`,
  );
}

/** Replays a run from a file, to check its time. */
export async function checkRunFile(needs: RunFileNeeds, file: File): Promise<CheckedRun> {
  checkRunSize(file.size);
  const run = readRun(new Uint8Array(await file.arrayBuffer()));
  const room = await needs.rooms.open(await findRoom(needs, run));
  const verdict = await verifyIn(needs.solver, room, run);
  if (!verdict.ok) throw new InputError(`${file.name}: ${verdict.reason}`);
  return { run, room, verdict };
}

/** Shows a run's course, and offers to race the run or to watch it. */
export function offerRun(
  { run, room, verdict }: CheckedRun,
  view: GameView,
  go: Pick<Go, 'title' | 'challenge'>,
): Activity {
  const title = campaign.find(({ id }) => id === run.level)?.level.name ?? run.level ?? 'A run';
  const time = clockFace(verdict.seconds, 2);
  const challenge = {
    title,
    description: `Beat the ghost's ${time}!`,
    course: run.course,
    rulesVersion: rulesVersionOf(run),
  };
  const back = (): void => go.title();
  const isAssisted = run.assists?.noHazards || (run.assists?.timeScale ?? 1) < 1;
  const menu: Menu = {
    id: 'friend-run',
    title: `${title} in ${time}`,
    lines: [
      `Replayed in ${room.name}: the time is true.`,
      `${verdict.coins.got} of ${verdict.coins.total} coins${isAssisted ? ' · assisted' : ''}`,
    ],
    items: [
      { label: 'Race it', choose: () => go.challenge({ ...challenge, ghost: run }) },
      { label: 'Watch', choose: () => go.challenge({ ...challenge, pilot: run }) },
      { label: 'Back', choose: back },
    ],
    back,
  };
  return { phase: 'title', enter: () => view.setCourse(run.course), update: () => ({ menu }) };
}
