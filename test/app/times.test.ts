import { expect, test } from '@jest/globals';
import { findRival } from '../../src/app/play/ghosts';
import { concludePlay } from '../../src/app/play/result';
import type { Course } from '../../src/game/course';
import { makePiece } from '../../src/game/pieces/kinds';
import { verifyRun } from '../../src/game/verify';
import { roomFingerprint } from '../../src/room/fingerprint';
import type { RoomMesh } from '../../src/room/room';
import { RULES_VERSION } from '../../src/room/rules-version';
import { Play } from '../../src/shell/play/play';
import { Progress } from '../../src/shell/progress/progress';
import { courseId } from '../../src/storage/record';
import { lastGhost, openTab } from '../storage/open';
import { worldOf } from '../support/havok';
import { boxMesh, boxRoom } from '../support/shapes';

const courseOf = (startX: number, goalX: number): Course => ({
  start: [startX, 0, 0],
  pieces: [makePiece('goal', [goalX, 0.15, 0])],
});
const COURSE = courseOf(-1, 1);

function scanOf(...furniture: RoomMesh[]) {
  const room = boxRoom(5, 3, furniture);
  return {
    id: 'den',
    name: 'Den',
    fingerprint: roomFingerprint(room),
    survey: { collision: room.parts },
    records: new Map(),
  };
}

/** The solver's worker, on this thread. */
const solver = {
  runIn: ({ collision }, job) =>
    job({ verify: (run, fingerprint) => verifyRun(run, worldOf(collision), fingerprint) }),
};

async function device() {
  const { store } = await openTab();
  const needs = { store: Promise.resolve(store), solver, progress: new Progress(Promise.resolve(store), []) };

  /** Runs straight at the goal. With `mended`, the course becomes that one on the way. */
  function playIn(room, { best = undefined, mended = undefined as Course | undefined } = {}) {
    const play = new Play(COURSE, worldOf(room.survey.collision));
    const runFor = (frames: number) => {
      for (let frame = 0; frame < frames; frame++)
        play.advance(0.05, () => [{ x: 1, z: 0, jump: false, crouch: false }]);
    };
    runFor(5);
    if (mended) {
      const [{ center }] = mended.pieces;
      play.changeCourse(mended, { ...play.state, pieces: [{ ...play.state.pieces[0], center }] });
    }
    runFor(100);
    const challenge = {
      level: { recordId: 'hop', seed: 1 },
      medals: { gold: 9, silver: 10, bronze: 11 },
      best,
    };
    return concludePlay(needs, room, challenge, play, !!mended);
  }
  return { store, playIn, rivalIn: (room) => findRival(needs, room, 'hop', courseId(COURSE, RULES_VERSION)) };
}

test('after a mend that the run had not reached yet, it is stored with the mended course, and replays', async () => {
  const [{ store, playIn }, room, mended] = [await device(), scanOf(), courseOf(-1, 2)];
  const { seconds } = await playIn(room, { mended });
  const ghost = (await lastGhost(store, 'den', 'hop'))!;
  expect(ghost.course).toEqual(mended);
  expect(verifyRun(ghost, worldOf(room.survey.collision), room.fingerprint)).toMatchObject({
    ok: true,
    seconds,
  });
});

test('after a mend that spoils the replay, the medal is kept and no time or ghost is', async () => {
  const { store, playIn } = await device();
  expect(await playIn(scanOf(), { mended: courseOf(-2, 1) })).toMatchObject({
    isFinished: true,
    run: null,
    isRecord: false,
  });
  expect(await store.records.get('den', 'hop')).toMatchObject({ medal: 'gold', times: [] });
});

test('a ghost is raced in a new scan while it replays; when it does not, it is kept and the player is told why', async () => {
  const { store, playIn, rivalIn } = await device();
  const { run, best } = await playIn(scanOf());
  const tidied = scanOf(boxMesh([0, 0.3, 1.2], [0.4, 0.6, 0.4]));
  expect(await rivalIn(tidied)).toEqual({ best, ghost: run });
  expect(await playIn(tidied, { best })).toMatchObject({ previous: best, isRecord: false });

  const blocked = scanOf(boxMesh([0, 0.3, 0], [0.4, 0.6, 1]));
  expect(await rivalIn(blocked)).toEqual({
    note: expect.stringMatching(/kept in History.*the room has changed/),
  });
  expect(await lastGhost(store, 'den', 'hop')).toEqual(run);
});
