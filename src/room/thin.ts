import { subtract } from '../math/vector';
import { boundsOf, dropUnusedVertices, mergeMeshes, triangleCount } from './geometry';
import { GLOBAL_MESH_LABEL } from './labels';
import { meshesOf, type Room, type RoomMesh } from './room';
import { loadSimplifier, weld } from './simplifier';

/** Above what headsets give, so that their rooms are played as they are. */
export const PLAY_TRIANGLES_PER_M3 = 2000;
/** A scan of little but floor still stands for a room of this height. */
const LEAST_SIDE_M = 2.5;
/** The surface moves no further than this, even if the density is then not reached. */
const MOST_ERROR_M = 0.01;

/** The room with its meshes thinned to a density within their bounds, or the room itself if it is under it. */
export async function thinRoom(room: Room, trianglesPerM3 = PLAY_TRIANGLES_PER_M3): Promise<Room> {
  const meshes = meshesOf(room);
  const { min, max } = boundsOf(meshes);
  const volume = subtract(max, min).reduce((product, side) => product * Math.max(side, LEAST_SIDE_M), 1);
  const target = Math.floor(volume * trianglesPerM3);
  if (triangleCount(meshes) <= target) return room;

  // Chunks are joined first, or each would shrink from its seams and leave cracks.
  const { positions, indices } = await weld(mergeMeshes(meshes));
  const simplifier = await loadSimplifier();
  const [kept] = simplifier.simplify(indices, positions, 3, 3 * target, MOST_ERROR_M, ['ErrorAbsolute']);
  const thinned: RoomMesh = {
    type: 'mesh',
    id: meshes[0].id,
    label: GLOBAL_MESH_LABEL,
    ...dropUnusedVertices({ positions, indices: kept }),
  };
  return { parts: [thinned, ...room.parts.filter((part) => part.type !== 'mesh')] };
}
