import { readFileSync } from 'node:fs';
import type { SampleName } from '../src/room/samples';
import { samplePath } from '../test/support/samples';

export const HOME = { room: 'office_large' as SampleName, rooms: 10 };
const COLUMNS = [0, 1, -1, 2];
const ROWS = [0, 1, -1];
/** A little more than the office measures. */
const PITCH_M = { x: 3.4, z: 5.6 };

/** Where each room of the home lies. The first is where the one room is, and the rest lie round it, all within the 10 m that a headset's room is read to. */
export const HOME_OFFSETS = Array.from({ length: HOME.rooms }, (_, at) => ({
  x: PITCH_M.x * COLUMNS[at % COLUMNS.length],
  z: PITCH_M.z * ROWS[Math.floor(at / COLUMNS.length)],
}));

/** A headset's capture of the home: copies of one office side by side, each with its mesh, planes and furniture. */
export function homeCapture(): string {
  const capture = JSON.parse(readFileSync(samplePath(HOME.room), 'utf8'));
  const spatialEntities = HOME_OFFSETS.flatMap(({ x, z }, copy) =>
    structuredClone(capture.spatialEntities).map((entity) => {
      const position = entity.locatable_META?.position;
      if (position) Object.assign(position, { x: position.x + x, z: position.z + z });
      return { ...entity, uuid: `${entity.uuid}-${copy}` };
    }),
  );
  return JSON.stringify({ ...capture, spatialEntities });
}
