import { replay, type Replay } from '../game/replay';
import { rulesVersionOf, type Run } from '../game/run';
import { fitLevel } from '../level/fit-level';
import type { Fit, Misfit } from '../level/fit-result';
import type { Level } from '../level/format/schema';
import { checkProof, type ProofVerdict } from '../level/proof';
import type { Havok } from '../physics/havok';
import { World } from '../physics/world';
import { checkFileSize } from '../room/formats/limits';
import { readRoom, type LoadedRoom, type ReadOptions } from '../room/formats/read';
import type { RoomMesh } from '../room/room';
import { RULES_VERSION } from '../room/rules-version';
import { collisionOf } from '../survey/collision';
import { bytesOf, isBlob, readLevel, readRun, type Content } from './files';
import { fitOptions, readOptions, type LooseFitOptions } from './options';
import { playableArgument, surveyArgument, type Survey } from './rooms';

/** The calls that need WebAssembly, which Node and a page each load in their own way. */
export interface Api {
  /** Opens a room in any format. What is not a room rejects with an `InputError`. */
  readRoom: (file: Content | Blob, options?: ReadOptions) => Promise<LoadedRoom>;
  /** Fits a level to a room and proves it there. The seed is 1 unless given. */
  fitLevel: (level: Level | Content, survey: Survey, options?: LooseFitOptions) => Promise<Fit | Misfit>;
  /** Whether a run takes every coin and reaches the goal unhurt in this room. */
  checkProof: (run: Run | Content, survey: Survey) => Promise<ProofVerdict>;
  /** Plays a run's inputs through the game. */
  replayRun: (run: Run | Content, survey: Survey) => Promise<Replay>;
}

/** By a survey's own collision, and then by the version of the rules. */
const olderCollisions = new WeakMap<RoomMesh[], Promise<RoomMesh[]>[]>();

async function collisionFor(run: Run, survey: unknown): Promise<RoomMesh[]> {
  const { collision, room } = playableArgument(survey);
  const version = rulesVersionOf(run);
  if (version === RULES_VERSION || !room) return collision;
  const older = olderCollisions.get(collision) ?? [];
  olderCollisions.set(collision, older);
  return (older[version] ??= collisionOf(room, version));
}

async function bytesOfRoom(file: unknown): Promise<Uint8Array> {
  if (!isBlob(file)) return bytesOf(file, 'room');
  checkFileSize(file.size);
  return new Uint8Array(await file.arrayBuffer());
}

function withCheckedSiblings({ loadSibling, ...options }: ReadOptions): ReadOptions {
  if (!loadSibling) return options;
  return {
    ...options,
    loadSibling: async (path) => {
      const content = await loadSibling(path);
      return content ? bytesOf(content, 'answer of loadSibling') : undefined;
    },
  };
}

export function bindApi(loadHavok: () => Promise<Havok>, loadDraco: ReadOptions['loadDraco']): Api {
  let loading: Promise<World> | undefined;

  /** One world serves every call: it rebuilds only what differs from the last room. */
  async function inRoom<Result>(collision: RoomMesh[], work: (world: World) => Result): Promise<Result> {
    const world = await (loading ??= loadHavok().then((havok) => new World(havok)));
    world.room.setMeshes(collision);
    world.room.finishOnDemand();
    return work(world);
  }

  function playing<Result>(play: (run: Run, world: World) => Result) {
    return async (given: Run | Content, survey: Survey): Promise<Result> => {
      const run = readRun(given);
      return inRoom(await collisionFor(run, survey), (world) => play(run, world));
    };
  }

  return {
    readRoom: async (file, options) =>
      readRoom(await bytesOfRoom(file), { loadDraco, ...withCheckedSiblings(readOptions(options)) }),
    fitLevel: async (givenLevel, givenSurvey, givenOptions) => {
      const [level, survey] = [readLevel(givenLevel), surveyArgument(givenSurvey)];
      const options = { seed: 1, ...fitOptions(givenOptions) };
      return inRoom(survey.collision, (world) => fitLevel(level, survey, world, options));
    },
    checkProof: playing(checkProof),
    replayRun: playing(replay),
  };
}
