import FlatQueue from 'flatqueue';
import { yawDirection, yawOf } from '../../math/pose';
import { addScaled, flatDistance, subtract, type Vec3 } from '../../math/vector';
import { isClearOfRoom, isInSight, isLaneOpen } from '../site/clearance';
import { ledgeAt, wallSlotsOf, type WallSlot } from '../site/walls';
import { fitsSpace, isLaneFree, withMoves, withPieces, type Space } from '../space/space';
import type { Brief } from './brief';
import { FIRST_RISE_M, OVER_FLOOR_M } from './heights';
import { platformAt, topOf, type Foothold, type Move, type Path } from './plan';

/** A place for the next piece. It is checked only when its turn comes. */
interface Option {
  at: Vec3;
  wall?: WallSlot;
  before: Reached;
  cost: number;
}

interface Reached extends Path {
  hold: Foothold;
  space: Space;
  cost: number;
}

/** Away from the walls a stride costs this much more, when ledges are wanted. */
const OFF_WALL_COST = 6;
/** For each metre above or below the height that it should keep to. */
const OFF_HEIGHT_COST = 1.5;
/** Above 1, the search presses on towards its end rather than finding the very shortest way. */
const HASTE = 1.6;
const MOST_CHECKS = 500;
const WAYS = Array.from({ length: 8 }, (_, way) => yawDirection(45 * way));
/** Points nearer than this count as one. */
const CELL_M = 0.16;
const LAST_FALL_M = 0.45;

const jumpTo = ({ hold }: Reached, to: Foothold): Move => ({ type: 'jump', from: hold, to });

function reach({ site, difficulty }: Brief, { at, wall, before, cost }: Option): Reached | null {
  const piece = wall
    ? ledgeAt(site, wall, at[1])
    : platformAt(at, difficulty.platformM, { yaw: yawOf(subtract(at, before.hold.at)) });
  if (!piece || !fitsSpace(before.space, piece) || !(wall || isClearOfRoom(site, piece))) return null;
  const move = jumpTo(before, { at: topOf(piece), piece });
  if (!isLaneFree(before.space, move) || !isLaneOpen(site, move) || !isInSight(site, piece)) return null;
  const space = withMoves(withPieces(before.space, [piece]), before.moves.slice(-1));
  return { hold: move.to, pieces: [...before.pieces, piece], moves: [...before.moves, move], space, cost };
}

/**
 * Searches for a chain of fixed pieces from one foothold to another, round whatever is between them: the
 * way for when no regular figure fits, and for ledges, which must follow the walls.
 */
export function thread(
  brief: Brief,
  space: Space,
  from: Foothold,
  to: Foothold,
  cruiseY: number,
  hugsWalls: boolean,
): Path | null {
  const { site, lowestY } = brief;
  const {
    strideM: [least, most],
    riseM,
  } = brief.difficulty;
  const stride = (least + most) / 2;
  const isStrideApart = (a: Vec3, b: Vec3): boolean =>
    flatDistance(a, b) >= least && flatDistance(a, b) <= most;
  const queue = new FlatQueue<Option>();
  const offer = (before: Reached): void => {
    const here = before.hold.at;
    const slots = hugsWalls ? wallSlotsOf(site).filter(({ at }) => isStrideApart(here, at)) : [];
    const points = [
      ...slots.map((wall) => ({ at: wall.at, wall })),
      ...WAYS.map((way) => ({ at: addScaled(here, way, stride), wall: undefined })),
    ];
    for (const y of [here[1], here[1] + (before.hold.piece ? riseM : FIRST_RISE_M), here[1] - riseM]) {
      if (y < Math.max(lowestY, site.start[1] + OVER_FLOOR_M) || y > site.topY) continue;
      for (const { at, wall } of points) {
        const cost =
          before.cost + (hugsWalls && !wall ? OFF_WALL_COST : 1) + OFF_HEIGHT_COST * Math.abs(y - cruiseY);
        const stridesLeft = Math.max(flatDistance(at, to.at) / stride, Math.abs(to.at[1] - y) / riseM);
        queue.push({ at: [at[0], y, at[2]], wall, before, cost }, cost + HASTE * stridesLeft);
      }
    }
  };

  offer({ hold: from, pieces: [], moves: [], space, cost: 0 });
  const checked = new Set<string>();
  while (checked.size < MOST_CHECKS && queue.length > 0) {
    const option = queue.pop() as Option;
    const key = `${Math.round(option.at[0] / CELL_M)} ${option.at[1].toFixed(2)} ${Math.round(option.at[2] / CELL_M)} ${!option.wall}`;
    if (checked.has(key)) continue;
    checked.add(key);
    const reached = reach(brief, option);
    if (!reached) continue;
    const last = jumpTo(reached, to);
    const fallM = last.from.at[1] - to.at[1];
    const isInRange = flatDistance(last.from.at, to.at) <= most && fallM >= -riseM && fallM <= LAST_FALL_M;
    if (isInRange && isLaneFree(reached.space, last) && isLaneOpen(site, last))
      return { pieces: reached.pieces, moves: [...reached.moves, last] };
    offer(reached);
  }
  return null;
}
