// What a scanner saw only in tatters cannot be made handsome, and nothing opaque may be made up. So it is left out, but
// for the tops that the hero can stand on, and glass shows roughly where it is.
import { turnByYaw } from '../../math/pose';
import { dot, type Vec3 } from '../../math/vector';
import { dotAt, sampleTriangle, vectorAt } from '../../survey/mesh/triangles';
import { groundAt } from '../../survey/queries/ground';
import type { Box, Survey, Thing } from '../../survey/types';
import { type Edged } from './neighbours';
import { OWNER, type Owners } from './owners';
import { FLAT_AREA_M2 } from './smoothing';
import { TILE_M } from './tiles';

/** A thing or a wall is torn if this share of it is near a free rim. It is frayed, and gets glass behind it, far sooner. */
const NEAR_RIM_SHARE = { torn: 0.5, frayed: 0.15, inTatteredScan: 0.1 };
/** Where this share of all that stands in a room is torn, the rest is crumpled too, and only the cleanest things stay. */
const TATTERED_SHARE = 0.15;
const SMALLEST_CLEAN_M2 = 1;
/** A floor with less than this near a free rim has only a few small holes. */
const FRAYED_FLOOR_M2 = 0.3;
const TOP = { normalY: 0.6, onGroundM: 0.04 };
/** This share of a torn thing may stick out of its box on each side. */
const STRAY_SHARE = 0.03;
/** A lump's box is halved, at most so often, while the halves' boxes fill less than this share of it. */
const SPLIT = { most: 3, share: 0.8, shortestM: 0.6 };
/** A smaller torn lump gets no glass. */
const SMALLEST_LUMP_M2 = 0.3;

export interface Torn {
  /** By owner, the box round each thing, or the boxes round each lump, that glass stands in for. */
  boxes: Map<number, Box[]>;
  /** By owner, points all over the tops of each thing that was left out. */
  tops: Map<number, Vec3[]>;
  /** By number, the walls that have ragged rims, and whether each is left out. */
  frayedWalls: Map<number, boolean>;
  isFloorFrayed: boolean;
}

interface Piece {
  members: number[];
  area: number;
  nearRimArea: number;
}

/** Keyed by owner, or for a wall by `OWNER.none` less its number. */
function piecesOf(
  { triangles: { indices, areas } }: Edged,
  { ownerOf, wallOf }: Owners,
  isNearRim: Uint8Array,
): Map<number, Piece> {
  const pieces = new Map<number, Piece>();
  ownerOf.forEach((owner, triangle) => {
    const key = owner === OWNER.wall ? OWNER.none - wallOf[triangle] : owner;
    if (!pieces.has(key)) pieces.set(key, { members: [], area: 0, nearRimArea: 0 });
    const piece = pieces.get(key)!;
    piece.members.push(triangle);
    piece.area += areas[triangle];
    // A large triangle may have all its corners on a rim and still be whole.
    for (let corner = 3 * triangle; corner < 3 * triangle + 3; corner++)
      piece.nearRimArea += (isNearRim[indices[corner]] * Math.min(areas[triangle], FLAT_AREA_M2)) / 3;
  });
  return pieces;
}

function boxOf({ triangles: { centers } }: Edged, members: number[], yaw: number): Box {
  const axes: Vec3[] = [
    [1, 0, 0],
    [0, 1, 0],
    [0, 0, 1],
  ];
  const strays = Math.floor(STRAY_SHARE * members.length);
  const spans = axes.map((axis) => {
    const way = turnByYaw(axis, yaw);
    const reaches = Float32Array.from(members, (triangle) => dotAt(centers, triangle, way)).sort();
    return [reaches[strays], reaches[members.length - 1 - strays]];
  });
  return {
    center: turnByYaw(spans.map(([low, high]) => (low + high) / 2) as Vec3, yaw),
    size: spans.map(([low, high]) => high - low) as Vec3,
    yaw,
  };
}

function boxesOf(mesh: Edged, members: number[], yaw: number, splits: number): Box[] {
  const box = boxOf(mesh, members, yaw);
  if (splits === 0 || Math.max(box.size[0], box.size[2]) < SPLIT.shortestM) return [box];
  const way = turnByYaw(box.size[0] > box.size[2] ? [1, 0, 0] : [0, 0, 1], yaw);
  const isBeyond = (triangle: number): boolean =>
    dotAt(mesh.triangles.centers, triangle, way) > dot(box.center, way);
  const halves = [true, false].flatMap((side) =>
    boxesOf(
      mesh,
      members.filter((triangle) => isBeyond(triangle) === side),
      yaw,
      splits - 1,
    ),
  );
  const volumeOf = (boxes: Box[]): number => boxes.reduce((sum, { size: [x, y, z] }) => sum + x * y * z, 0);
  return volumeOf(halves) < SPLIT.share * volumeOf([box]) ? halves : [box];
}

export const isOnTop = (
  survey: Survey,
  { triangles: { normals, centers } }: Edged,
  triangle: number,
): boolean =>
  normals[3 * triangle + 1] > TOP.normalY && !!groundAt(survey, vectorAt(centers, triangle), TOP.onGroundM);

function pointsOnTops(survey: Survey, mesh: Edged, members: number[]): Vec3[] {
  const points: Vec3[] = [];
  for (const triangle of members.filter((each) => isOnTop(survey, mesh, each)))
    sampleTriangle(mesh.triangles, triangle, TILE_M / 2, (x, y, z) => points.push([x, y, z]));
  return points;
}

const isPast = ({ area, nearRimArea }: Piece, share: number): boolean => nearRimArea > share * area;

const isClean = (piece: Piece): boolean =>
  piece.area > SMALLEST_CLEAN_M2 && !isPast(piece, NEAR_RIM_SHARE.inTatteredScan);

function isInTatters(pieces: Map<number, Piece>): boolean {
  let [all, torn] = [0, 0];
  for (const [key, piece] of pieces) {
    if (key < 0 && key !== OWNER.shard) continue;
    all += piece.area;
    if (isPast(piece, NEAR_RIM_SHARE.torn)) torn += piece.area;
  }
  return torn > TATTERED_SHARE * all;
}

/** `yaw` is the room's. */
export function leaveOutTorn(
  survey: Survey,
  mesh: Edged,
  owners: Owners,
  isNearRim: Uint8Array,
  yaw: number,
): Torn {
  const pieces = piecesOf(mesh, owners, isNearRim);
  const isFloorFrayed = (pieces.get(OWNER.floor)?.nearRimArea ?? 0) > FRAYED_FLOOR_M2;
  const torn: Torn = { boxes: new Map(), tops: new Map(), frayedWalls: new Map(), isFloorFrayed };
  const isTattered = isFloorFrayed && isInTatters(pieces);
  for (const [key, piece] of pieces) {
    if (key < 0 && key > OWNER.none) continue;
    const thing = survey.things[key] as Thing | undefined;
    const isFrayed = isPast(piece, NEAR_RIM_SHARE.frayed);
    const isCrumpled = isTattered && (key < 0 ? isFrayed || key === OWNER.none : !thing || !isClean(piece));
    const isLeftOut = isCrumpled || isPast(piece, NEAR_RIM_SHARE.torn);
    if (key < 0 && isFrayed) torn.frayedWalls.set(OWNER.none - key, isLeftOut);
    const getsGlass = thing
      ? isLeftOut || (isFrayed && thing.soft)
      : isLeftOut && key >= 0 && piece.area > SMALLEST_LUMP_M2;
    if (getsGlass)
      torn.boxes.set(key, boxesOf(mesh, piece.members, thing?.box.yaw ?? yaw, thing ? 0 : SPLIT.most));
    if (!isLeftOut) continue;
    if (thing) torn.tops.set(key, pointsOnTops(survey, mesh, piece.members));
    for (const triangle of piece.members) owners.ownerOf[triangle] = OWNER.shard;
  }
  return torn;
}
