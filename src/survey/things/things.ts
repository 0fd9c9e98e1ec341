import { yawOf } from '../../math/pose';
import { flatDistance } from '../../math/vector';
import type { Room } from '../../room/room';
import { levelRectangleAlong } from '../surfaces/rectangle';
import type { Box, Edge, Rectangle, Survey, Thing } from '../types';
import { findGaps, type Outline } from './gaps';
import { groupTops, type Group } from './grouping';
import { Labels } from './labels';
import { nameThing, withWholeCouches } from './naming';
import { stretchesOf } from './rim';
import { sidesOf } from './sides';
import { findTops, type Mapped } from './tops';
import { traitsOf } from './traits';
import { spaceUnder } from './under';
import { isTopOfWall } from './wall-tops';

/** Finds the furniture from the hero's ground on it, so that every top and edge can really be stood on. */
export function findThings(mapped: Mapped, room: Room): Pick<Survey, 'things' | 'thingOfSpot'> {
  const groups = groupTops(mapped, findTops(mapped, new Labels(room))).filter(
    (group) => !isTopOfWall(mapped, group),
  );
  const thingOfSpot = new Int32Array(mapped.ground.y.length).fill(-1);
  groups.forEach(({ tops }, thing) => {
    for (const { spots } of tops) for (const spot of spots) thingOfSpot[spot] = thing;
  });
  const outlines = groups.map(({ tops }): Outline => {
    const [{ floorY, rectangle }] = tops;
    const footprint = levelRectangleAlong(
      tops.flatMap(({ rim }) => rim),
      floorY,
      rectangle.axes[0],
    );
    return { floorY, footprint, stretches: tops.map((top) => stretchesOf(mapped, top)) };
  });
  const gaps = findGaps(mapped, outlines);
  const shapes = groups.map((group, at) => describe(mapped, group, outlines[at]));
  const traits = groups.map((group, at) => traitsOf({ ...mapped, thingOfSpot }, group, shapes[at]));
  const things = groups.map((group, at): Thing => {
    const label = group.label?.label;
    return { ...nameThing(traits[at], label), ...(label && { label }), ...shapes[at], gaps: gaps[at] };
  });
  return { things: withWholeCouches(things, traits), thingOfSpot };
}

function describe(
  mapped: Mapped,
  group: Group,
  { floorY, footprint, stretches }: Outline,
): Omit<Thing, 'kind' | 'soft' | 'gaps'> {
  const { tops } = group;
  const edges = stretches
    .flatMap((ofTop, top) => ofTop.filter(({ dropM }) => dropM > 0).map((edge): Edge => ({ ...edge, top })))
    .sort((a, b) => flatDistance(b.from, b.to) - flatDistance(a.from, a.to));
  let highest = floorY;
  for (const { spots } of tops) for (const spot of spots) highest = Math.max(highest, mapped.ground.y[spot]);
  return {
    box: boxOver(footprint, highest - floorY),
    floorY,
    tops: tops.map(({ patches, y, area, middle, rectangle }) => ({ patches, y, area, middle, rectangle })),
    sides: sidesOf(mapped, edges),
    edges,
    under: spaceUnder(mapped, tops),
  };
}

function boxOver({ center: [x, y, z], axes, size }: Rectangle, height: number): Box {
  return { center: [x, y + height / 2, z], size: [size[0], height, size[1]], yaw: yawOf(axes[0]) + 90 };
}
