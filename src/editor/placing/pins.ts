import type { Piece } from '../../game/course';
import type { PlaceOption } from '../../level/format/schema';
import { FURNITURE_M } from '../../level/site/furniture';
import { nodesAround, type Node } from '../../level/site/lattice';
import { FIRM_MARGIN_M } from '../../level/site/lattice';
import { isFitGround, type Site } from '../../level/site/site';
import { LEDGE_SIZE } from '../../level/site/walls';
import { isClearOfRoom, isInSight } from '../../level/site/clearance';
import { overlaps, sweepOf } from '../../level/space/volume';
import { yawOf } from '../../math/pose';
import { addScaled, distance, normalize, type Vec3 } from '../../math/vector';
import { isOverDrop } from '../../survey/queries/drop';
import { surfaceKindAt } from '../../survey/queries/surface-kind';
import type { Pin } from '../document/change';
import type { Touch } from './pick';
import type { Scene } from './scene';

/** The pointer is drawn to firm ground from this far off. */
const CLING = { acrossM: 0.22, upM: 0.08 };
/** Under furniture there is at most this much headroom. */
const COVER_M = 0.75;
const TOUCHING_M = 0.002;
const PLAY_AREA_M = 0.6;

export const TOO_HIGH = "Too high: the hero would jump above the player's eyes.";
const UNSEEN = 'The player could not see the hero here.';

function kindOf({ survey: { ground }, start }: Site, { at, spot, headroom }: Node): PlaceOption['at'] {
  if (at[1] - start[1] < FURNITURE_M) return headroom <= COVER_M ? 'under-furniture' : 'floor';
  const { kind } = ground.patches[ground.patch[spot]];
  return kind === 'table' || kind === 'seat' || kind === 'shelf' ? kind : 'furniture';
}

/** The firm ground nearest to a point on a level surface, or why there is none. */
export function groundPin({ site }: Scene, point: Vec3): Pin | string {
  if (point[1] > site.topY) return TOO_HIGH;
  const [node] = nodesAround(site.lattice, point, CLING.acrossM)
    .filter(({ at, margin }) => Math.abs(at[1] - point[1]) <= CLING.upM && margin >= FIRM_MARGIN_M)
    .sort((a, b) => distance(a.at, point) - distance(b.at, point));
  if (!node) return whyOutside(site, point) ?? 'Too narrow or too uneven for the hero to stand on.';
  return isFitGround(site, node) ? { position: node.at, yaw: 0, at: kindOf(site, node) } : UNSEEN;
}

/** Where the middle of a ledge's top would be. Furniture has upright sides too, but other rooms will not have the same. */
export function wallPin({ site }: Scene, { point, normal }: Touch): Pin | string {
  if (surfaceKindAt(site.survey, point, normal) !== 'wall')
    return 'This is the side of something, not a wall.';
  if (point[1] > site.topY) return TOO_HIGH;
  const outwards = normalize([normal[0], 0, normal[2]]);
  return { position: addScaled(point, outwards, LEDGE_SIZE[2] / 2), yaw: yawOf(outwards), at: 'wall' };
}

function whyOutside({ lattice }: Site, point: Vec3): string | null {
  return nodesAround(lattice, point, PLAY_AREA_M).length > 0 ? null : 'Too far from the start.';
}

/** Why a piece cannot be where it is, along its whole path; null if it can. */
export function whyNot(site: Site, piece: Piece, others: Piece[]): string | null {
  const path = sweepOf(piece);
  if (path.some(({ center }) => center[1] > (piece.solid ? site.topY : site.eyeY))) return TOO_HIGH;
  const cut = others.find((other) =>
    sweepOf(other).some((volume) => path.some((own) => overlaps(own, volume, -TOUCHING_M))),
  );
  if (cut) return `It would cut into the ${cut.kind}.`;
  if (isOverDrop(site.survey, piece.center)) return 'There is no floor under it.';
  if (!isClearOfRoom(site, piece))
    return piece.motion ? 'Its path would cut into the room.' : 'It would cut into the room.';
  return isInSight(site, piece) ? whyOutside(site, piece.center) : UNSEEN;
}
