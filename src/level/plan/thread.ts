import FlatQueue from 'flatqueue';
import { makePiece } from '../../game/pieces/kinds';
import { yawDirection } from '../../math/pose';
import { addScaled, flatDistance, lerp, type Vec3 } from '../../math/vector';
import { isLineClear } from '../../survey/queries/raycast';
import { ledgeAt, wallSlotsOf } from '../site/walls';
import { canHold, fitsSpace, isLaneFree, isLaneOpen } from '../space/space';
import type { Draft } from './draft';
import type { Outline } from './outlines';
import { onGround, topOf } from './plan';

type Point = Outline[number];

/** Away from the walls a stride costs this much more, when ledges are wanted. */
const OFF_WALL_COST = 5;
const MOST_VISITS = 250;
const WAYS = Array.from({ length: 12 }, (_, way) => yawDirection(30 * way));
/** Points nearer than this count as one. */
const CELL_M = 0.14;
/** Above 1, the search presses on towards its end rather than finding the very shortest way. */
const HASTE = 1.3;

/**
 * Finds a way from one point to another at about one height, round whatever is between them: the outline
 * for when no regular figure fits, and for ledges, which must follow the walls.
 */
export function threadOutline(
  draft: Draft,
  from: Vec3,
  to: Vec3,
  y: number,
  hugsWalls: boolean,
): Outline | null {
  const { site, space, stage } = draft;
  const {
    strideM: [least, most],
    platformM,
  } = stage.difficulty;
  const stride = (least + most) / 2;
  const atHeight = ([x, , z]: Vec3): Vec3 => [x, y, z];
  const slots: Point[] = hugsWalls ? wallSlotsOf(site).map((wall) => ({ at: atHeight(wall.at), wall })) : [];
  const [first, last]: Point[] = [{ at: atHeight(from) }, { at: atHeight(to) }];
  const isStrideApart = (a: Point, b: Point): boolean =>
    flatDistance(a.at, b.at) >= least && flatDistance(a.at, b.at) <= most;
  const holds = (point: Point, before: Point): boolean => {
    const piece = point.wall
      ? ledgeAt(site, point.wall, y)
      : makePiece('platform', point.at, { size: [platformM, 0.04, platformM] });
    if (!piece || !fitsSpace(space, piece) || !isLineClear(site.survey, before.at, point.at)) return false;
    const move = {
      type: 'jump',
      from: onGround(lerp(before.at, point.at, before === first ? 0.9 : 0)),
      to: { at: topOf(piece), piece },
    } as const;
    return isLaneFree(space, move) && isLaneOpen(site, move) && canHold(site, space, piece);
  };

  const seen = new Set<string>();
  const queue = new FlatQueue<{ outline: Outline; cost: number }>();
  queue.push({ outline: [first], cost: 0 }, 0);
  for (let visits = 0; visits < MOST_VISITS && queue.length > 0;) {
    const { outline, cost } = queue.pop() as { outline: Outline; cost: number };
    const point = outline[outline.length - 1];
    const key = `${Math.round(point.at[0] / CELL_M)} ${Math.round(point.at[2] / CELL_M)} ${!point.wall}`;
    if (seen.has(key)) continue;
    seen.add(key);
    visits++;
    if (point !== first && !holds(point, outline[outline.length - 2])) continue;
    if (point !== first && isStrideApart(point, last)) return [...outline, last];
    const inAir = WAYS.map((way): Point => ({ at: addScaled(point.at, way, stride) }));
    for (const next of [...slots.filter((slot) => isStrideApart(point, slot)), ...inAir]) {
      if ([...outline.slice(0, -1), last].some((other) => flatDistance(other.at, next.at) < least)) continue;
      const total = cost + (hugsWalls && !next.wall ? OFF_WALL_COST : 1);
      queue.push(
        { outline: [...outline, next], cost: total },
        total + (HASTE * flatDistance(next.at, to)) / stride,
      );
    }
  }
  return null;
}
