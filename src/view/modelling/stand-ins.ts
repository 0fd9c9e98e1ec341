// Clear glass with bright edges, in the place of what the scanner saw only in tatters.
import { turnByYaw, yawOf, yawRotation } from '../../math/pose';
import { normalize, subtract, type Vec3 } from '../../math/vector';
import { areaNormal, boxFaces } from '../../room/geometry';
import { floorUnder } from '../../survey/queries/floor';
import { UP } from '../../survey/queries/raycast';
import type { Box, Survey, Thing } from '../../survey/types';
import type { Rgb } from '../palette';
import type { Builder } from './drawable';
import { darker, FINISH, finishOfOwner } from './tints';
import type { Torn } from './torn';

const CLEARNESS = { side: 0.42, top: 0.3, shelf: 0.15 };
const SHELVES_APART_M = 0.36;
/** Glass within glass is a muddle. A lump gets none if its middle is within this share of its length of other glass. */
const CROWDED_SHARE = 0.4;
const BOARD_M = 0.04;
const THINNEST_M = 0.12;
/** Glass stops this far under a top, so that the part of it that is solid stands out. */
const UNDER_TOP_M = 0.03;
/** A table is at least this high. Anything that rises this far over its main top gets another block there. */
const TALL_M = { table: 0.55, upperPart: 0.15 };
const SMALLEST_TOP_M2 = 0.03;

/** A block on a box's plan, between two heights. */
function buildBlock(
  glass: Builder,
  { center: [x, , z], size: [width, , depth], yaw }: Box,
  lowY: number,
  highY: number,
  color: Rgb,
): void {
  const pose = { position: [x, (lowY + highY) / 2, z] as Vec3, rotation: yawRotation(yaw) };
  const size: Vec3 = [Math.max(width, THINNEST_M), highY - lowY, Math.max(depth, THINNEST_M)];
  if (highY <= lowY) return;
  const [top, , ...sides] = boxFaces({ pose, size });
  glass.face(top, UP, color, CLEARNESS.top).line();
  for (const side of sides)
    glass.face(side, normalize(areaNormal(side[0], side[1], side[2])), color, CLEARNESS.side).line();
}

/** Level panes, which make a bookcase of a block. */
function buildShelves(
  glass: Builder,
  { center: [x, , z], size, yaw }: Box,
  lowY: number,
  highY: number,
  color: Rgb,
): void {
  const count = Math.round((highY - lowY) / SHELVES_APART_M);
  for (let shelf = 1; shelf < count; shelf++) {
    const position: Vec3 = [x, lowY + ((highY - lowY) * shelf) / count, z];
    const [top] = boxFaces({ pose: { position, rotation: yawRotation(yaw) }, size: [size[0], 0, size[2]] });
    glass.face(top, UP, color, CLEARNESS.shelf).line();
  }
}

function buildTable(glass: Builder, box: Box, floorY: number, topY: number, color: Rgb): void {
  const [[x, , z], [width, , depth]] = [box.center, box.size];
  const frame = { position: [x, floorY, z] as Vec3, rotation: yawRotation(box.yaw) };
  const height = topY - BOARD_M - floorY;
  buildBlock(glass, box, topY - BOARD_M, topY, color);
  for (const across of [-0.5, 0.5]) {
    for (const along of [-0.5, 0.5]) {
      const at: Vec3 = [across * (width - 2 * BOARD_M), height / 2, along * (depth - 2 * BOARD_M)];
      glass.box(frame, at, [BOARD_M, height, BOARD_M], darker(color, 0.12));
    }
  }
}

/** A thing that is still drawn gets only a frosted base, which squares off its frayed hem. */
function buildThing(
  glass: Builder,
  { kind, floorY, tops, soft }: Thing,
  box: Box,
  color: Rgb,
  isLeftOut: boolean,
): void {
  const topY = tops[0].y - UNDER_TOP_M;
  if (!isLeftOut) {
    const frame = {
      position: [box.center[0], (floorY + topY) / 2, box.center[2]] as Vec3,
      rotation: yawRotation(box.yaw),
    };
    glass.box(frame, [0, 0, 0], [box.size[0], topY - floorY, box.size[2]], color);
    return;
  }
  if (kind === 'table' && !soft && topY - floorY > TALL_M.table) buildTable(glass, box, floorY, topY, color);
  else {
    if (kind === 'shelf') buildShelves(glass, box, floorY, topY, color);
    buildBlock(glass, box, floorY, topY, color);
  }
  const highest = tops
    .filter(({ area }) => area > SMALLEST_TOP_M2)
    .sort((a, b) => b.y - a.y)
    .at(0);
  if (highest && highest.y - topY > TALL_M.upperPart) {
    const { center, size, axes } = highest.rectangle;
    buildBlock(
      glass,
      { center, size: [size[1], 0, size[0]], yaw: yawOf(axes[0]) },
      topY,
      highest.y - UNDER_TOP_M,
      color,
    );
  }
}

function isOver({ center, size, yaw }: Box, point: Vec3, aroundM = 0): boolean {
  const [x, , z] = turnByYaw(subtract(point, center), -yaw);
  return Math.abs(x) < size[0] / 2 + aroundM && Math.abs(z) < size[2] / 2 + aroundM;
}

/** A table or a block for each torn thing, and for each torn lump a block that stands on what is under it. */
export function buildStandIns(
  glass: Builder,
  survey: Survey,
  { boxes, tops }: Torn,
  colorOf: (owner: number) => Rgb,
): void {
  const built: Box[] = [];
  const thingsFirst = [...boxes].sort(([a], [b]) => a - b);
  for (const [owner, box] of thingsFirst.flatMap(([owner, all]) => all.map((box) => [owner, box] as const))) {
    const thing = survey.things.at(owner);
    if (thing) {
      built.push(box);
      glass.finish = thing.kind === 'other' ? FINISH.plain : finishOfOwner(survey.things, owner);
      buildThing(glass, thing, box, colorOf(owner), tops.has(owner));
      glass.finish = FINISH.plain;
      continue;
    }
    const aroundM = CROWDED_SHARE * Math.max(box.size[0], box.size[2]);
    if (built.some((other) => isOver(other, box.center, aroundM))) continue;
    built.push(box);
    const topsUnder = survey.things.filter(
      (each) => isOver(each.box, box.center) && each.tops[0].y < box.center[1],
    );
    const floorY = floorUnder(survey, box.center)?.y ?? box.center[1];
    const lowY = Math.max(floorY, ...topsUnder.map((each) => each.tops[0].y));
    // A scrap high in the air is most likely of a wall or a lamp, and a block under it would be all invention.
    if (box.center[1] - lowY < 1.5 * box.size[1])
      buildBlock(glass, box, lowY, box.center[1] + box.size[1] / 2, colorOf(owner));
  }
}
