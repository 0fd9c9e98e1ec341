// A modelled room may have its walls facing out and its floor facing up. Each connected part is turned to face
// the open space from which it is seen.
import { addScaled } from '../../math/vector';
import { mergeMeshes } from '../../room/geometry';
import { weld } from '../../room/simplifier';
import type { Skin } from '../../room/skin';
import { DOWN, firstHit } from '../queries/raycast';
import { buildIndex, type TriangleIndex } from '../queries/triangle-index';
import { connectedParts } from './connected-parts';
import { countLooks, findViewpoints } from './looks';
import { LEVEL_NORMAL_Y, measureTriangles, vectorAt, type Mesh } from './triangles';

const RAYS = { glance: 3000, careful: 40_000 };
/** A part is wound wrongly if it is seen from behind this many times as often as from the front. */
const CLEARLY = 4;
/** A scan shows the backs of its shards through its holes. To be mended, a room must have a larger fault. */
const SURE = { leastLooks: 8, leastM2: 1 };
/** Nobody looks up at what is this near to the bottom of everything. */
const LOWEST_M = 0.1;

const sumOver = (part: number[], valueOf: (triangle: number) => number): number =>
  part.reduce((sum, triangle) => sum + valueOf(triangle), 0);

/** 1 for each triangle that faces away from the room, or nothing if the room is sound. */
export function findWrongWay(index: TriangleIndex): Uint8Array | undefined {
  const { triangles } = index;
  const viewpoints = findViewpoints(index);
  const glance = countLooks(index, viewpoints, RAYS.glance);
  if (glance.back.reduce((sum, looks) => sum + looks, 0) < SURE.leastLooks) return undefined;

  const { parts, isAgainst } = connectedParts(triangles);
  /** The triangles of a part that are clearly wrong, or nothing if its looks do not tell. */
  const judge = (part: number[], { front, back }: typeof glance): number[] | undefined => {
    const forFirst = sumOver(part, (triangle) => (isAgainst[triangle] ? back : front)[triangle]);
    const againstFirst = sumOver(part, (triangle) => (isAgainst[triangle] ? front : back)[triangle]);
    if (Math.max(forFirst, againstFirst) <= CLEARLY * Math.min(forFirst, againstFirst)) return undefined;
    return part.filter((triangle) => isAgainst[triangle] === Number(forFirst > againstFirst));
  };
  const isSure = (wrong: number[] = []): boolean =>
    sumOver(wrong, (triangle) => glance.back[triangle]) >= SURE.leastLooks &&
    sumOver(wrong, (triangle) => triangles.areas[triangle]) >= SURE.leastM2;
  if (!parts.some((part) => isSure(judge(part, glance)))) return undefined;

  const careful = countLooks(index, viewpoints, RAYS.careful);
  const isWrong = new Uint8Array(triangles.count);
  for (const part of parts) {
    for (const triangle of judge(part, careful) ?? (isUpsideDownFloor(index, part) ? part : []))
      isWrong[triangle] = 1;
  }
  return isWrong;
}

/** Floor that lies under furniture or boards is not seen, but it can only be meant to face up. */
function isUpsideDownFloor(index: TriangleIndex, part: number[]): boolean {
  const { normals, centers, areas } = index.triangles;
  const whole = sumOver(part, (triangle) => areas[triangle]);
  const downward = sumOver(part, (triangle) => -areas[triangle] * normals[3 * triangle + 1]);
  const level = part.find((triangle) => normals[3 * triangle + 1] < -LEVEL_NORMAL_Y);
  if (level === undefined || downward < whole / 3) return false;
  const center = vectorAt(centers, level);
  return (
    center[1] < index.min[1] + index.cubeSize + LOWEST_M &&
    !firstHit(index, addScaled(center, DOWN, LOWEST_M), DOWN, Infinity)
  );
}

/** The mesh with those triangles turned over. */
export function turnOver<Given extends Mesh>(mesh: Given, isWrong: Uint8Array): Given {
  const indices = mesh.indices.slice();
  isWrong.forEach(
    (wrong, triangle) => wrong && indices.subarray(3 * triangle + 1, 3 * triangle + 3).reverse(),
  );
  return { ...mesh, indices };
}

/** A scan's colours are a copy of its triangles, and need the same turning. */
export async function rewindSkin(skin: Skin): Promise<Skin> {
  const isWrong = findWrongWay(buildIndex(measureTriangles(await weld(mergeMeshes(skin)))));
  let end = 0;
  return isWrong
    ? skin.map((patch) => turnOver(patch, isWrong.subarray(end, (end += patch.indices.length / 3))))
    : skin;
}
