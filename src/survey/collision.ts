import type { Room, RoomMesh } from '../room/room';
import { RULES_VERSION } from '../room/rules-version';
import { findFloors } from './floor/floors';
import { repairRoom } from './repair/repair';
import { shapeOf } from './shape';

/** What the hero collides with under these rules. For the latest, it is a survey's `collision`, for less work. */
export async function collisionOf(room: Room, rulesVersion = RULES_VERSION): Promise<RoomMesh[]> {
  const shape = await shapeOf(room, rulesVersion);
  return repairRoom(shape, findFloors(shape.triangles, undefined, rulesVersion).floors);
}
