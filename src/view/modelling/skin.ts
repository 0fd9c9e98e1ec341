import { mergeMeshes } from '../../room/geometry';
import { weld } from '../../room/simplifier';
import type { Skin, SkinPatch } from '../../room/skin';
import { triangleOf } from '../../survey/mesh/topology';
import { measureTriangles, vectorAt } from '../../survey/mesh/triangles';
import { rewindSkin } from '../../survey/mesh/winding';
import { floorAt } from '../../survey/queries/floor';
import { groundAt } from '../../survey/queries/ground';
import { SCANNED_MESH_ID } from '../../survey/repair/repair';
import type { Survey } from '../../survey/types';
import { FLAT_AREA_M2, spreadToVertices } from './smoothing';
import { gather, splitByWall, type Drawable } from './drawable';
import { wallFinder } from './hangings';
import type { Wall } from './walls';

/** One draw call of a scan's own colours. */
export interface SkinDrawable extends Drawable {
  texture?: SkinPatch['texture'];
}

const FACES_UP = 0.6;
/** The least mean brightness, from 0 to 1, and the least power that colours are raised to for it. */
const DIMMEST = 0.35;
const STRONGEST_LIFT = 0.4;
const UNSEEN_FLOOR = [196, 188, 180, 255];

/** The floor that the survey added has no colour of its own. It lies just under the scan's. */
function unseenFloor({ collision }: Survey): SkinPatch[] {
  const { positions, indices } = mergeMeshes(collision.filter(({ id }) => id !== SCANNED_MESH_ID));
  const colors = Uint8Array.from({ length: (4 * positions.length) / 3 }, (_, at) => UNSEEN_FLOOR[at % 4]);
  const lowered = positions.map((value, at) => value - (at % 3 === 1 ? 0.008 : 0));
  return indices.length > 0 ? [{ positions: lowered, indices, colors }] : [];
}

async function modelPatch(survey: Survey, walls: Wall[], patch: SkinPatch): Promise<SkinDrawable> {
  const { positions, indices, colors, texture } = patch;
  const triangles = measureTriangles(patch);
  const normals = spreadToVertices(patch, triangles.areas, triangles.normals, 1);
  // A texture's seams split a scan's vertices, which must not show in the snow. A large flat face keeps its own normal.
  const welded = await weld(patch);
  const smooth = spreadToVertices(welded, triangles.areas, triangles.normals, 3);
  indices.forEach((vertex, corner) => {
    if (triangles.areas[triangleOf(corner)] > FLAT_AREA_M2) return;
    for (let axis = 0; axis < 3; axis++)
      normals[3 * vertex + axis] = smooth[3 * welded.indices[corner] + axis];
  });
  const wallAt = wallFinder(survey, walls);
  const onFloor = new Float32Array(triangles.count);
  const wallOf = Uint8Array.from(onFloor, (_, triangle) => {
    const [center, normal] = [vectorAt(triangles.centers, triangle), vectorAt(triangles.normals, triangle)];
    onFloor[triangle] = Number(normal[1] > FACES_UP && !!floorAt(survey, center));
    const isGround = onFloor[triangle] > 0 || (normal[1] > FACES_UP && groundAt(survey, center, 0.04));
    return isGround ? 0 : wallAt(center, normal);
  });
  const paint = colors.slice();
  spreadToVertices(patch, triangles.areas, onFloor, 1).forEach(
    (share, vertex) => (paint[4 * vertex + 3] = 255 * share),
  );
  const { split, sources } = splitByWall(
    { positions, normals, paint, parts: new Uint8Array(paint.length), indices },
    wallOf,
  );
  return { ...split, texture: texture && { image: texture.image, uvs: gather(texture.uvs, 2, sources) } };
}

/** Colours that were baked for a dark scene, or saved without gamma, are lifted until the room can be made out. */
function brightened(patches: SkinPatch[]): SkinPatch[] {
  if (patches.some(({ texture }) => texture)) return patches;
  let [light, area] = [0, 0];
  for (const patch of patches) {
    const { areas } = measureTriangles(patch);
    patch.indices.forEach((vertex, corner) => {
      light +=
        (areas[triangleOf(corner)] * Math.max(...patch.colors.subarray(4 * vertex, 4 * vertex + 3))) / 255;
      area += areas[triangleOf(corner)];
    });
  }
  if (light >= DIMMEST * area) return patches;
  const power = Math.max(STRONGEST_LIFT, Math.log(DIMMEST) / Math.log(light / area));
  return patches.map((patch) => ({
    ...patch,
    colors: patch.colors.map((byte) => 255 * (byte / 255) ** power),
  }));
}

/** A scan's colours, ready to be lit, dressed and cut away as the model is. */
export async function modelSkin(survey: Survey, walls: Wall[], skin: Skin): Promise<SkinDrawable[]> {
  const patches = (survey.isRewound ? await rewindSkin(skin) : skin).filter(
    ({ indices }) => indices.length > 0,
  );
  if (patches.length === 0) return [];
  return Promise.all(
    [...brightened(patches), ...unseenFloor(survey)].map((patch) => modelPatch(survey, walls, patch)),
  );
}
