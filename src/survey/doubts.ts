import { distance, raise, subtract } from '../math/vector';
import { boundsOf } from '../room/geometry';
import { TIER_REACH_M } from './floor/tiers';
import { nextCorner } from './mesh/topology';
import { LEVEL_NORMAL_Y, vectorAt, type Triangles } from './mesh/triangles';
import { raycast, UP } from './queries/raycast';
import type { Survey } from './types';

export interface Doubts extends Pick<Survey, 'doubts' | 'suggestedScale'> {
  /** No level could be played at this size. */
  rulesOutPlay: boolean;
}

type Known = Pick<Survey, 'area' | 'floor' | 'collision'>;

const HEIGHT_PROBES = 48;
const USUAL_HEIGHT_M = 2.5;
/** An attic has a ridge that a person can stand under, and a sports hall is about 7 m high. */
const HEIGHTS_M = { lowest: 1.7, highest: 7 };
/** Walls with no ceiling may have been cut down to show the room, which is seldom done lower than this. */
const LOWEST_OPEN_WALLS_M = 1.2;
const SMALLEST_ROOM_M = 1.2;
const LONGEST_FACE_M = 100;
export const WIDEST_HOME_M = 100;
/** The factors that undo a wrong unit: from feet, inches, and a power of ten either way. */
const UNIT_SCALES = [0.3048, 0.0254, 1 / 0.3048, 1 / 0.0254, 0.001, 0.01, 0.1, 10, 100, 1000];
const PLAUSIBLE_HEIGHTS_M = [2.2, 3.3];

const metres = (length: number): string => `${Number(length.toPrecision(3)).toLocaleString('en-US')} m`;

/** What looks wrong with the triangles as a room. */
export function findDoubts(triangles: Triangles, known: Known): Doubts {
  const { area, floor } = known;
  const none: Doubts = { doubts: [], suggestedScale: null, rulesOutPlay: false };
  if (triangles.count === 0) return none;
  const { min, max } = boundsOf([triangles]);
  const [x, tall, z] = subtract(max, min);
  const wide = Math.max(x, z);
  const height = floor ? freeHeight(triangles, known, floor.y, max[1]) : tall;
  const wrongSize = (fault: string, rulesOutPlay: boolean): Doubts => {
    const suggestedScale = scaleFor(height);
    const offer = `Scaled by ${suggestedScale}, it would be ${metres(height * suggestedScale)} high.`;
    return { doubts: [`Its size looks wrong: ${fault}. ${offer}`], suggestedScale, rulesOutPlay };
  };

  // A scrap of a scan has no size to be wrong: a room has walls round a floor.
  const footprint = x * z;
  const isRoomShaped =
    height > wide / 20 && area.wall > Math.sqrt(footprint) * height && area.horizontal > footprint / 4;
  if (isRoomShaped && height > HEIGHTS_M.highest)
    return wrongSize(`it is ${metres(height)} high and ${metres(wide)} across`, wide > WIDEST_HOME_M);
  if (isRoomShaped && Math.max(wide, tall) < SMALLEST_ROOM_M)
    return wrongSize(`it is only ${metres(wide)} across`, true);
  if (isRoomShaped && height < HEIGHTS_M.lowest) {
    const hasLid = lidArea(triangles, max[1] - height / 8) > footprint / 3;
    const isWalledRound = area.wall > 3 * Math.sqrt(footprint) * height && height > wide / 6;
    if (hasLid || (isWalledRound && height < LOWEST_OPEN_WALLS_M))
      return wrongSize(`it is only ${metres(height)} high`, hasLid);
  }

  const longest = Math.max(wide, tall) > LONGEST_FACE_M / 2 ? longestEdge(triangles) : 0;
  const again = 'Export it again, with only the room in it.';
  if (longest > LONGEST_FACE_M)
    return {
      ...none,
      doubts: [`It has faces up to ${metres(longest)} long, as a broken export has. ${again}`],
      rulesOutPlay: true,
    };
  if (Math.max(wide, tall) > WIDEST_HOME_M)
    return {
      ...none,
      doubts: [
        `Its parts lie up to ${metres(Math.max(wide, tall))} apart, which is more than any room's do. ${again}`,
      ],
    };
  return none;
}

/** From the open floor to the ceiling, or to the top of the walls. Other storeys are no part of it. */
function freeHeight(
  { count, normals, centers, areas }: Triangles,
  known: Known,
  floorY: number,
  topY: number,
): number {
  const share = (known.floor?.area ?? 0) / HEIGHT_PROBES;
  const heights: number[] = [];
  for (let triangle = 0, passed = 0; triangle < count; triangle++) {
    if (
      normals[3 * triangle + 1] < LEVEL_NORMAL_Y ||
      Math.abs(centers[3 * triangle + 1] - floorY) > TIER_REACH_M
    )
      continue;
    passed += areas[triangle];
    if (passed <= heights.length * share) continue;
    const hit = raycast(known, raise(vectorAt(centers, triangle), TIER_REACH_M), UP);
    while (passed > heights.length * share) heights.push((hit?.point[1] ?? topY) - floorY);
  }
  // The lower ones end under furniture, or under the slope of a roof.
  return heights.sort((a, b) => a - b)[Math.floor(0.9 * heights.length)] ?? topY - floorY;
}

/** A mistaken unit if one explains the height, or else whatever makes it usual. */
function scaleFor(height: number): number {
  const [least, most] = PLAUSIBLE_HEIGHTS_M;
  const byUnit = UNIT_SCALES.find((factor) => height * factor >= least && height * factor <= most);
  return Number(byUnit?.toPrecision(4) ?? (USUAL_HEIGHT_M / height).toPrecision(2));
}

/** Of what lies level over a height. A slab has two faces, of which only one counts. */
function lidArea({ count, normals, centers, areas }: Triangles, y: number): number {
  let [up, down] = [0, 0];
  for (let triangle = 0; triangle < count; triangle++) {
    if (centers[3 * triangle + 1] < y) continue;
    if (normals[3 * triangle + 1] >= LEVEL_NORMAL_Y) up += areas[triangle];
    if (normals[3 * triangle + 1] <= -LEVEL_NORMAL_Y) down += areas[triangle];
  }
  return Math.max(up, down);
}

function longestEdge({ positions, indices }: Triangles): number {
  let longest = 0;
  for (let corner = 0; corner < indices.length; corner++) {
    const next = indices[nextCorner(corner)];
    longest = Math.max(longest, distance(vectorAt(positions, indices[corner]), vectorAt(positions, next)));
  }
  return longest;
}
