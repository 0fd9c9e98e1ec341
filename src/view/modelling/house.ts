import { normalize, raise, type Vec3 } from '../../math/vector';
import { areaNormal, boxFaces } from '../../room/geometry';
import type { RoomBox } from '../../room/room';
import { floorUnder } from '../../survey/queries/floor';
import type { Box, Survey } from '../../survey/types';
import type { Rgb } from '../palette';
import { findBackboards } from './backboards';
import { buildBacks } from './backs';
import { standUp, type Standing } from './boxes';
import { Builder, join, pick, recolored, type Drawable } from './drawable';
import { buildFurniture } from './furniture';
import { inked } from './inking';
import { withMurals } from './murals';
import type { NearSolid } from './near-solid';
import { findOpenings } from './openings';
import { OWNER } from './owners';
import { paintShape } from './paintwork';
import { plastered } from './plaster';
import type { Shape } from './shape';
import { buildLids } from './lids';
import { buildStandIns } from './stand-ins';
import { buildPost, buildStilts, buildSupports } from './supports';
import { buildSurround, buildUnderlay } from './surround';
import { colorOfOwner, finishOfOwner, SECTION, WHITE, type Scheme } from './tints';
import { buildTiles } from './tiles';
import type { Torn } from './torn';
import { buildKerbs, buildPanes, outerFaces } from './trim';
import { offWall, alongWall, type Wall } from './walls';

const CLEAR_OVER_SEATS = 0.72;
const LID_FRAME_M = 0.012;
const ON_WALL_M = 0.15;

/** The room as a doll's house, in the passes that draw it. */
export interface House {
  /** The floor, the walls and the furniture. */
  body: Drawable;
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
  shape: Shape;
  /** What is solid but left out of the shape. */
  shards: Drawable;
  /** It is seldom seen, so it is not carved. */
  ceiling: Drawable;
  torn: Torn;
  near: NearSolid;
  box: Box;
  walls: Wall[];
  boxes: RoomBox[];
  colors: Scheme;
  /** A room of planes and boxes is no scan, and has no noise to hide. */
  isScan: boolean;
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

export function buildHouse(makings: Makings): House {
  const { survey, shape, shards, torn, near, box, walls, colors, isScan } = makings;
  const { triangles, owners } = shape;
  const { ownerOf, wallOf } = owners;
  const ownColors = Array.from({ length: owners.count }, (_, owner) =>
    colorOfOwner(colors, survey.things, owner),
  );
  const colorOf = (owner: number): Rgb => {
    if (owner >= 0) return ownColors[owner];
    return owner === OWNER.floor ? colors.floor : colors.wall;
  };
  const finishes = ownColors.map((_, owner) => finishOfOwner(survey.things, owner));
  const painted = paintShape(shape, (triangle) => colorOf(ownerOf[triangle]), finishes);
  const where = (keeps: Test): Drawable =>
    pick(painted, (triangle) => keeps(ownerOf[triangle], wallOf[triangle]));
  const [glass, fences, lids, kerbs, tiles] = Array.from({ length: 5 }, () => new Builder());
  // Glass is drawn in the order that it is built, so what lies furthest back comes first.
  if (torn.isFloorFrayed) buildSurround(glass, box, walls, colors);
  else if (isScan) buildUnderlay(glass, survey, walls, colors.floor);
  buildPanes(glass, walls, torn, colors);
  buildStandIns(glass, survey, torn, colorOf);
  buildSupports(glass, survey, shape, owners, torn, colorOf);
  buildStilts(glass, survey);
  const furniture = furnish(makings, glass, fences);
  for (const [owner, points] of torn.tops) {
    tiles.finish = finishes[owner];
    buildTiles(tiles, survey, near, points, survey.things[owner].box.yaw, colorOf(owner));
  }
  // An open scan shows the backs of its surfaces from everywhere, so its insides cannot be told.
  if (!torn.isFloorFrayed) buildLids(lids, survey, walls, triangles, owners, colorOf);
  buildBacks(lids, survey, walls, shape, colorOf);
  buildKerbs(kerbs, survey, walls);
  const murals = [
    ...findOpenings(survey, walls, colors),
    ...findBackboards(shape, walls, survey.things, colors.cupboard),
  ];
  const wallFaces = where((owner, wall) => owner === OWNER.wall && wall > 0);
  const outsides = outerFaces(survey, walls, wallFaces);
  const carved = join(
    withMurals(inked(painted, shape), shape, walls, murals, colors.wall),
    recolored(makings.ceiling, colors.wall),
  );
  return {
    body: join(isScan ? plastered(carved, survey, colors.wall) : carved, furniture, tiles.build()),
    trim: join(outsides, kerbs.build()),
    caps: join(
      where((owner) => owner >= 0),
      wallFaces,
      outsides,
      furniture,
      lids.build(),
    ),
    glass: glass.build(),
    fences: join(
      wallFaces,
      shards,
      where((owner, wall) => owner >= 0 && wall > 0),
      fences.build(),
    ),
  };
}
