import { normalize, raise, type Vec3 } from '../../math/vector';
import { areaNormal, boxFaces } from '../../room/geometry';
import type { RoomBox } from '../../room/room';
import { loadSimplifier } from '../../room/simplifier';
import { triangleOf, type Fans } from '../../survey/mesh/topology';
import type { Triangles } from '../../survey/mesh/triangles';
import { floorUnder } from '../../survey/queries/floor';
import type { Survey } from '../../survey/types';
import type { Rgb } from '../palette';
import { standUp, type Standing } from './boxes';
import { Builder, join, pick, type Drawable } from './drawable';
import { buildFurniture } from './furniture';
import { OWNER, type Owners } from './owners';
import type { Paintwork } from './paintwork';
import { buildLids } from './lids';
import { buildPost, buildStilts, buildSupports } from './supports';
import { colorOfOwner, SECTION, WHITE, type Scheme } from './tints';
import { buildKerbs, buildOpenings, buildPanes, outerFaces } from './trim';
import { offWall, alongWall, type Wall } from './walls';

/** With the straightening, this keeps even the coarse model within 2 cm of what is solid. */
const COARSE_ERROR_M = 0.003;
const CLEAR_OVER_SEATS = 0.72;
const LID_FRAME_M = 0.012;
const ON_WALL_M = 0.15;

/** The room as a doll's house, in the passes that draw it. */
export interface House {
  /** The floor, the walls and the furniture. */
  body: Drawable;
  /** Fewer triangles on the body's vertices, for lower qualities. */
  coarseIndices: Uint32Array;
  /** The outsides of the walls and their kerbs, which a scan's own colours are drawn with too. */
  trim: Drawable;
  /** Drawn from behind and in flat colour, which fills whatever is cut open. */
  caps: Drawable;
  /** See-through: what must be there although the scanner missed it, and the air over a seat that its box makes solid. */
  glass: Drawable;
  /** What stops the hero without being drawn. It shimmers when the hero comes near. */
  fences: Drawable;
}

type Test = (owner: number, wall: number) => boolean;

export interface Makings {
  survey: Survey;
  triangles: Triangles;
  fans: Fans;
  owners: Owners;
  paintwork: Paintwork;
  walls: Wall[];
  boxes: RoomBox[];
  colors: Scheme;
}

export async function coarsen({ positions, indices }: Drawable): Promise<Uint32Array> {
  if (indices.length === 0) return indices;
  return (await loadSimplifier()).simplify(indices, positions, 3, 0, COARSE_ERROR_M, ['ErrorAbsolute'])[0];
}

/** A rim and four posts, by which a clear lid can be seen. */
function frameLid(glass: Builder, { frame, size: [width, height, depth] }: Standing): void {
  const bar = LID_FRAME_M;
  for (const way of [-1, 1]) {
    const [x, z] = [(way * (width - bar)) / 2, (way * (depth - bar)) / 2];
    glass
      .box(frame, [x, height, 0], [bar, bar / 2, depth], WHITE)
      .box(frame, [0, height, z], [width, bar / 2, bar], WHITE);
    for (const along of [z, -z]) glass.box(frame, [x, 0.75 * height, along], [bar, height / 2, bar], WHITE);
  }
}

function furnish({ survey, walls, boxes, colors }: Makings, glass: Builder, fences: Builder): Drawable {
  const furniture = new Builder();
  for (const box of boxes) {
    const standing = standUp(survey, box, boxes);
    const { frame, size } = standing;
    const hollow = buildFurniture(furniture, standing, colors);
    const [top, , ...sides] = boxFaces({
      pose: { ...frame, position: raise(frame.position, size[1] / 2 + 0.001) },
      size,
    });
    const normalOf = ([a, b, c]: Vec3[]): Vec3 => normalize(areaNormal(a, b, c));
    if (hollow === 'above') {
      glass.face(top, normalOf(top), WHITE, CLEAR_OVER_SEATS);
      frameLid(glass, standing);
    }
    if (hollow !== 'nowhere') for (const side of sides) fences.face(side, normalOf(side), WHITE);
    const isOn = (wall: Wall): boolean => {
      const [off, along] = [offWall(wall, frame.position), alongWall(wall, frame.position)];
      return Math.abs(off) < size[2] / 2 + ON_WALL_M && along > wall.from && along < wall.to;
    };
    if (floorUnder(survey, frame.position) && !walls.some(isOn))
      buildPost(glass, survey, raise(frame.position, -0.001), 0, SECTION);
  }
  return furniture.build();
}

/** `coarseIndices` are those of any drawable that the paintwork has made, without its shards. */
export function buildHouse(makings: Makings, coarseIndices: Uint32Array): House {
  const { survey, triangles, owners, paintwork, walls, colors } = makings;
  const { ownerOf, wallOf } = owners;
  const ownColors = Array.from({ length: owners.count }, (_, owner) =>
    colorOfOwner(colors, survey.things, owner),
  );
  const colorOf = (owner: number): Rgb => {
    if (owner >= 0) return ownColors[owner];
    return owner === OWNER.floor ? colors.floor : colors.wall;
  };
  const painted = paintwork.paint((triangle) => colorOf(ownerOf[triangle]));
  const where = (keeps: Test): Drawable =>
    pick(painted, (triangle) => keeps(ownerOf[triangle], wallOf[triangle]));
  // A coarse triangle is of no one owner, so it is kept if enough of its corners touch triangles that are.
  const coarseWhere = (keeps: Test, corners = 3): Uint32Array => {
    const isKept = new Uint8Array(painted.positions.length / 3);
    painted.indices.forEach((vertex, corner) => {
      if (keeps(ownerOf[triangleOf(corner)], wallOf[triangleOf(corner)])) isKept[vertex] = 1;
    });
    return coarseIndices.filter((_, corner) => {
      const first = corner - (corner % 3);
      return (
        isKept[coarseIndices[first]] + isKept[coarseIndices[first + 1]] + isKept[coarseIndices[first + 2]] >=
        corners
      );
    });
  };
  const coarse = (keeps: Test, corners?: number): Drawable =>
    pick({ ...painted, indices: coarseWhere(keeps, corners) }, () => true);
  const [glass, fences, lids, kerbs, openings] = Array.from({ length: 5 }, () => new Builder());
  buildSupports(glass, survey, makings, owners, colorOf);
  buildStilts(glass, survey);
  buildPanes(glass, walls, colors);
  const furniture = furnish(makings, glass, fences);
  buildLids(lids, survey, walls, triangles, owners, colorOf);
  buildKerbs(kerbs, survey, walls);
  buildOpenings(openings, survey, walls, colors);
  const isDrawn: Test = (owner) => owner !== OWNER.box && owner !== OWNER.shard;
  const scanned = {
    ...painted,
    indices: painted.indices.filter((_, corner) => isDrawn(ownerOf[triangleOf(corner)], 0)),
  };
  const added = join(furniture, openings.build());
  const addedIndices = added.indices.map((index) => index + scanned.positions.length / 3);
  const wallFaces = coarse((owner, wall) => owner === OWNER.wall && wall > 0);
  const outsides = outerFaces(survey, walls, wallFaces);
  return {
    body: join(scanned, added),
    coarseIndices: Uint32Array.from([...coarseWhere(isDrawn), ...addedIndices]),
    trim: join(outsides, kerbs.build()),
    caps: join(
      coarse((owner) => owner >= 0, 2),
      wallFaces,
      outsides,
      furniture,
      lids.build(),
    ),
    glass: glass.build(),
    fences: join(
      wallFaces,
      where((owner, wall) => owner === OWNER.shard || (owner >= 0 && wall > 0)),
      fences.build(),
    ),
  };
}
