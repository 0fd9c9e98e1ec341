import { loadHavokFromDisk } from '../../src/cli/havok';
import { World } from '../../src/physics/world';
import type { RoomMesh } from '../../src/room/room';

/** One Havok for all the tests of a file. */
export const havok = await loadHavokFromDisk();

/** A world with these meshes built. */
export function worldOf(meshes: readonly RoomMesh[]): World {
  const world = new World(havok);
  world.room.setMeshes(meshes);
  world.room.finish();
  return world;
}
