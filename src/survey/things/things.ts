import { yawOf } from '../../math/pose';
import { flatDistance } from '../../math/vector';
import type { Room } from '../../room/room';
import { levelRectangleRound } from '../surfaces/rectangle';
import type { Box, Edge, Rectangle, Thing } from '../types';
import { findGaps, type Outline } from './gaps';
import { groupTops, type Group } from './grouping';
import { labelFinder } from './labels';
import { nameThing } from './naming';
import { stretchesOf } from './rim';
import { sidesOf } from './sides';
import { raisedPatches, type Mapped } from './tops';
import { spaceUnder } from './under';

/** Finds the furniture from the hero's ground on it, so that every top and edge can really be stood on. */
export function findThings(mapped: Mapped, room: Room): Thing[] {
  const groups = groupTops(mapped, raisedPatches(mapped), labelFinder(room));
  const outlines = groups.map(({ tops }): Outline => {
    const { floorY } = tops[0];
    const footprint = levelRectangleRound(
      tops.flatMap(({ rim }) => rim),
      floorY,
    );
    return { floorY, footprint, stretches: tops.map((top) => stretchesOf(mapped, top)) };
  });
  const gaps = findGaps(mapped, outlines);
  return groups.map((group, at) => ({ ...describe(mapped, group, outlines[at]), gaps: gaps[at] }));
}

function describe(
  mapped: Mapped,
  group: Group,
  { floorY, footprint, stretches }: Outline,
): Omit<Thing, 'gaps'> {
  const { tops } = group;
  const edges = stretches
    .flatMap((ofTop, top) => ofTop.filter(({ dropM }) => dropM > 0).map((edge): Edge => ({ ...edge, top })))
    .sort((a, b) => flatDistance(b.from, b.to) - flatDistance(a.from, a.to));
  const highest = Math.max(
    ...tops.flatMap(({ patches }) => patches.map((at) => mapped.ground.patches[at].maxY)),
  );
  const shape = {
    box: boxOver(footprint, highest - floorY),
    floorY,
    tops: tops.map(({ patches, y, area, middle, rectangle }) => ({ patches, y, area, middle, rectangle })),
    sides: sidesOf(mapped, edges),
    edges,
    under: spaceUnder(mapped, tops),
  };
  return { ...nameThing(group, shape), ...shape };
}

function boxOver({ center: [x, y, z], axes, size }: Rectangle, height: number): Box {
  return { center: [x, y + height / 2, z], size: [size[0], height, size[1]], yaw: yawOf(axes[0]) + 90 };
}
