import { expose } from 'comlink';
import type { Run } from '../../game/run';
import type { GameState } from '../../game/state';
import { verifyRun, type Verdict } from '../../game/verify';
import { fitLevel, type FitOptions } from '../../level/fit-level';
import type { Fit, Misfit } from '../../level/fit-result';
import type { Level } from '../../level/format/schema';
import type { Judgement } from '../../level/judge';
import { mendCourse, type Mended } from '../../level/mend';
import { checkProof } from '../../level/proof';
import { showTheWay, type Guide } from '../../level/show-the-way';
import { invertPose, type Pose } from '../../math/pose';
import { loadHavok } from '../../physics/havok';
import { World } from '../../physics/world';
import { roomFingerprint } from '../../room/fingerprint';
import type { Room } from '../../room/room';
import { transformRoom } from '../../room/transform';
import { collisionOf } from '../../survey/collision';
import { matchRooms } from '../../survey/recognise/match';
import { measureScan, type ScanOptions } from '../../survey/scan';
import { surveyRoom } from '../../survey/survey';
import type { Survey } from '../../survey/types';
import { modelRoom, type RoomModel } from '../../view/room/model';
import { handOver } from './hand-over';
import { repack } from './repack';

export interface SurveyedRoom {
  room: Room;
  fingerprint: string;
  survey: Survey;
  model: RoomModel;
}

export type Progress = (fraction: number) => void;

const havokWorld = loadHavok().then((havok) => new World(havok));
let held: Survey;

/** The survey that this worker holds, and a world with all of it in. */
async function heldRoom(): Promise<[Survey, World]> {
  const world = await havokWorld;
  world.room.setMeshes(held.collision);
  world.room.finishOnDemand();
  return [held, world];
}

const tasks = {
  measure: measureScan,
  match: matchRooms,
  collision: collisionOf,

  /** `pose` takes the coordinates wanted to those of `scanned`. The survey is then the one held. */
  async survey(scanned: Room, options: ScanOptions, pose?: Pose): Promise<SurveyedRoom> {
    const room = pose ? transformRoom(scanned, invertPose(pose)) : scanned;
    held = await surveyRoom(room, options);
    return handOver({
      room,
      fingerprint: roomFingerprint(room),
      survey: held,
      model: await modelRoom(held, room),
    });
  },

  hold(survey: Survey): void {
    held = survey;
  },

  async fit(level: Level, options: FitOptions, onProgress?: Progress): Promise<Fit | Misfit> {
    return fitLevel(level, ...(await heldRoom()), { ...options, onProgress });
  },

  /** `goes` is how often the stand-in plays with each kind of controls. Only the editors ask, so it loads when wanted. */
  async judge(fit: Fit, goes?: number): Promise<Judgement> {
    const { judgeCourse } = await import('../../level/judge');
    return judgeCourse(fit, ...(await heldRoom()), goes);
  },

  async mend(fit: Fit, onProgress?: Progress): Promise<Mended | Misfit> {
    return mendCourse(fit, ...(await heldRoom()), onProgress);
  },

  async showTheWay(fit: Fit, state: GameState): Promise<Guide> {
    return showTheWay(fit, (await heldRoom())[1], state);
  },

  async stillProves(proof: Run): Promise<boolean> {
    return checkProof(proof, (await heldRoom())[1]).ok;
  },

  async verify(run: Run, fingerprint: string): Promise<Verdict> {
    return verifyRun(run, (await heldRoom())[1], fingerprint);
  },
};

export type SolverTasks = typeof tasks;

const repacking =
  (task: (...inputs: never[]) => unknown) =>
  (...inputs: never[]): unknown =>
    task(...repack(inputs));

expose(Object.fromEntries(Object.entries(tasks).map(([name, task]) => [name, repacking(task)])));
