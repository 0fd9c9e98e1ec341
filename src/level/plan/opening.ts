import type { Piece } from '../../game/course';
import { makePiece } from '../../game/pieces/kinds';
import { OPENING_LIP_M } from '../../game/pieces/opening';
import { turnByYaw, yawDirection } from '../../math/pose';
import { add, scale, type Vec3 } from '../../math/vector';
import { isBoxClear } from '../../survey/queries/clearance';
import { raycast } from '../../survey/queries/raycast';
import { LEDGE_SIZE } from '../site/walls';
import { fitsSpace } from '../space/space';
import type { Brief } from './brief';
import { DECK_M, movesThrough, onTopOf, platformAt, topOf, type Foothold, type Path } from './plan';

const WIDTHS_M = [0.96, 0.74, 0.6];
const WORLD = { heightM: 0.84, depthM: 1.15, underGroundM: 0.06 } as const;
/** Two hills to hop up, as their height and how far in they are. The far one is the prize. */
const HILLS = [
  { upM: 0.12, inM: 0.5 },
  { upM: 0.24, inM: 0.95 },
] as const;
const HILL_M = 0.26;
/** The wall may stray this far from flat across the hole, and the room must be free this far in front of it. */
const WALL = { flatM: 0.05, freeM: 0.2 } as const;
const SEAM_M = 0.002;

/** A small other world behind a sill. The hero goes in, up to its `heart`, and out again. */
export function worldBehind(
  { site, space, random }: Pick<Brief, 'site' | 'space' | 'random'>,
  sill: Piece,
  isInFrame: boolean,
): (Path & { heart: Foothold }) | null {
  const { yaw } = sill;
  /** From the middle of the sill's back edge, with Z into the wall. */
  const at = (x: number, y: number, z: number): Vec3 =>
    add(topOf(sill), turnByYaw([x, y, z + LEDGE_SIZE[2] / 2], yaw));
  const middleY = WORLD.heightM / 2 - WORLD.underGroundM;
  const isWall = (x: number, y: number): boolean => {
    const hit = raycast(
      site.survey,
      at(x, y, -WALL.freeM),
      scale(yawDirection(yaw), -1),
      WALL.freeM + WALL.flatM + 0.02,
    );
    return hit ? hit.distance > WALL.freeM - WALL.flatM : isInFrame;
  };
  const isFree = (widthM: number): boolean =>
    isBoxClear(site.survey, {
      center: at(0, middleY, -WALL.flatM - WALL.freeM / 2),
      size: [widthM, WORLD.heightM, WALL.freeM],
      yaw,
    }) &&
    [-0.5, 0, 0.5].every((x) => [-0.45, 0.45].every((y) => isWall(x * widthM, middleY + y * WORLD.heightM)));
  const widthM = WIDTHS_M.find(isFree);
  if (!widthM) return null;
  const hole = makePiece('opening', at(0, middleY, (WORLD.depthM - OPENING_LIP_M) / 2), {
    size: [widthM, WORLD.heightM, WORLD.depthM + OPENING_LIP_M],
    yaw,
  });
  if (!fitsSpace(space, hole)) return null;

  const side = (random() < 0.5 ? 1 : -1) * Math.min(0.2, widthM / 2 - HILL_M / 2 - 0.03);
  const ground = platformAt(at(0, 0, (WORLD.depthM + SEAM_M) / 2), 0, {
    size: [widthM - SEAM_M, DECK_M, WORLD.depthM - 2 * SEAM_M],
    yaw,
  });
  const [near, far] = HILLS.map(({ upM, inM }, index) =>
    onTopOf(
      platformAt(at(index === 0 ? side : -side, upM, inM), 0, { size: [HILL_M, upM - SEAM_M, HILL_M], yaw }),
    ),
  );
  const onMeadow = (x: number, z: number): Foothold => ({ at: at(x, 0, z), piece: ground });
  const door = onTopOf(sill);
  const moves = movesThrough(
    door,
    ['walk', onMeadow(0, 0.08)],
    ['jump', near],
    ['jump', far],
    ['jump', onMeadow(-side, 0.42)],
    ['walk', onMeadow(0, 0.08)],
    ['walk', door],
  );
  return {
    pieces: [hole, ground, ...[near, far].flatMap(({ piece }) => piece ?? [])],
    moves: moves.map((move) => ({ ...move, isBeyondWall: true })),
    heart: far,
  };
}
