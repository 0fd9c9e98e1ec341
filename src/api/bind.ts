import { replay, type Replay } from '../game/replay';
import type { Run } from '../game/run';
import { fitLevel, type FitOptions } from '../level/fit-level';
import type { Fit, Misfit } from '../level/fit-result';
import type { Level } from '../level/format/schema';
import { checkProof, type ProofVerdict } from '../level/proof';
import type { Havok } from '../physics/havok';
import { World } from '../physics/world';
import { readRoom, type LoadedRoom, type ReadOptions } from '../room/formats/read';
import type { Survey } from '../survey/types';

/** The calls that need WebAssembly, which Node and a page each load in their own way. */
export interface Api {
  /** Opens a room in any format. What is not a room rejects with an `InputError`. */
  readRoom: (bytes: Uint8Array | ArrayBuffer, options?: ReadOptions) => Promise<LoadedRoom>;
  /** Fits a level to a room and proves it there. The seed is 1 unless given. */
  fitLevel: (level: Level, survey: Survey, options?: Partial<FitOptions>) => Promise<Fit | Misfit>;
  /** Whether a run takes every coin and reaches the goal unhurt in this room. */
  checkProof: (run: Run, survey: Survey) => Promise<ProofVerdict>;
  /** Plays a run's inputs through the game. */
  replayRun: (run: Run, survey: Survey) => Promise<Replay>;
}

export function bindApi(loadHavok: () => Promise<Havok>, loadDraco: ReadOptions['loadDraco']): Api {
  let loading: Promise<World> | undefined;

  /** One world serves every call: it rebuilds only what differs from the last room. */
  async function inRoom<Result>(survey: Survey, work: (world: World) => Result): Promise<Result> {
    const world = await (loading ??= loadHavok().then((havok) => new World(havok)));
    world.room.setMeshes(survey.collision);
    world.room.finish();
    return work(world);
  }

  return {
    readRoom: (bytes, options) => readRoom(bytes, { loadDraco, ...options }),
    fitLevel: (level, survey, options) =>
      inRoom(survey, (world) => fitLevel(level, survey, world, { ...options, seed: options?.seed ?? 1 })),
    checkProof: (run, survey) => inRoom(survey, (world) => checkProof(run, world)),
    replayRun: (run, survey) => inRoom(survey, (world) => replay(run, world)),
  };
}
