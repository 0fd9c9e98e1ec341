import { InputError } from '../input-error';
import { formatCount } from './limits';

export const WHAT_IS_READ =
  'Roomhop opens meshes as GLB, glTF, OBJ, USDZ, FBX, PLY, STL or HoloToolkit .room, rooms as Quest, MRUK or RoomPlan JSON, and any of them in a zip.';

export const GAUSSIAN_SPLAT =
  'This is a Gaussian splat, which has no surfaces to stand on. In the scanning app, process the scan as a mesh, and export that as GLB or OBJ.';

export const cutOff = (detail: string): InputError =>
  new InputError(`The file is cut off: ${detail}. Copy or export it again.`);

export const damaged = (detail: string): InputError =>
  new InputError(`The file is damaged: ${detail}. Export the scan again.`);

export const indexOutOfRange = (where: string, index: number, vertices: number): InputError =>
  damaged(`${where} has an index out of range: it names vertex ${index}, and there are ${vertices}`);

export const pointCloud = (points: number): InputError =>
  new InputError(
    `This is a point cloud: it has ${formatCount(points)} points and no faces. Export the scan as a mesh (GLB or OBJ).`,
  );

/** Refuses indices that are not whole triangles of these vertices. */
export function checkIndices(indices: ArrayLike<number>, vertices: number, where: string): void {
  if (indices.length % 3 !== 0)
    throw damaged(`${where} has ${indices.length} indices, which is not three for each triangle`);
  for (let at = 0; at < indices.length; at++) {
    if (!(indices[at] >= 0 && indices[at] < vertices)) throw indexOutOfRange(where, indices[at], vertices);
  }
}
