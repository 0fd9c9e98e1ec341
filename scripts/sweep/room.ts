// One process of the sweep. It is sent a room at a time, and answers with a row for each level and seed.
import path from 'node:path';
import { loadHavokFromDisk } from '../../src/cli/havok';
import { loadLevel } from '../../src/cli/level-file';
import { loadRoom } from '../../src/cli/room-file';
import { CAMPAIGN } from '../../src/level/campaign';
import { fitLevel } from '../../src/level/fit-level';
import { isFurnished } from '../../src/level/site/furniture';
import { World } from '../../src/physics/world';
import { isSampleName } from '../../src/room/samples';
import { solidMeshes } from '../../src/room/solid';
import { surveyRoom } from '../../src/survey/survey';
import { realRoomPath } from '../../test/support/real-rooms';
import { boxRoom } from '../../test/support/shapes';
import { measure, type Measure } from './measure';

export interface Request {
  /** A sample's name, a real scan's file, or the sides of an empty room. */
  room: string | [number, number];
  seeds: number;
}

export interface Row {
  level: string;
  room: string;
  seed: number;
  isFurnished: boolean;
  reason?: string;
  notes?: string[];
  measure?: Measure;
}

const havok = loadHavokFromDisk();

async function sweep({ room: source, seeds }: Request): Promise<Row[]> {
  const [name, room] = Array.isArray(source)
    ? [`empty, ${source.join(' by ')} m`, boxRoom(...source)]
    : [path.basename(source), (await loadRoom(isSampleName(source) ? source : realRoomPath(source))).room];
  const survey = await surveyRoom({
    parts: solidMeshes(room).map((mesh) => ({ ...mesh, label: undefined })),
  });
  const world = new World(await havok);
  world.room.setMeshes(survey.collision);
  world.room.finishOnDemand();
  const rows = CAMPAIGN.flatMap((level) =>
    Array.from({ length: seeds }, (_, index): Row => {
      const fit = fitLevel(loadLevel(level).level, survey, world, { seed: index + 1 });
      const result = fit.ok
        ? { notes: fit.notes, measure: measure(fit, survey, world) }
        : { reason: fit.reason };
      return { level, room: name, seed: index + 1, isFurnished: isFurnished(survey), ...result };
    }),
  );
  world.dispose();
  return rows;
}

process.on('message', (request: Request) => void sweep(request).then((rows) => process.send?.(rows)));
