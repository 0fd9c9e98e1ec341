import type { Piece } from '../../game/course';
import type { PlaceOption } from '../../level/format/schema';
import { worldBehind } from '../../level/plan/opening';
import { COVER_M } from '../../level/plan/places';
import { FURNITURE_M } from '../../level/site/furniture';
import { FIRM_MARGIN_M, nodesAround, type Node } from '../../level/site/lattice';
import { rimsOf, thingAt } from '../../level/site/rims';
import { frameAt, sillsAt } from '../../level/site/sills';
import { isFitGround, type Site } from '../../level/site/site';
import { LEDGE_SIZE } from '../../level/site/walls';
import { isClearOfRoom, isInSight } from '../../level/site/clearance';
import { canHold, EMPTY_SPACE } from '../../level/space/space';
import { overlaps, sweepOf } from '../../level/space/volume';
import { yawDirection, yawOf } from '../../math/pose';
import { seededRandom } from '../../math/random';
import { addScaled, distance, flatDistance, normalize, raise, subtract, type Vec3 } from '../../math/vector';
import { isOverDrop } from '../../survey/queries/drop';
import { raycast } from '../../survey/queries/raycast';
import { surfaceKindAt } from '../../survey/queries/surface-kind';
import type { Opening } from '../../survey/types';
import { faceOf } from '../../view/pieces/looks';
import type { Pin } from '../document/change';
import { isWall, type Touch } from './pick';
import type { Scene } from './scene';

/** The pointer is drawn to firm ground from this far off. */
const CLING = { acrossM: 0.22, upM: 0.08 };
const TOUCHING_M = 0.002;
const PLAY_AREA_M = 0.6;
const AT_DOOR_M = 0.6;
/** The pointer on a thing's side finds its edge from this far off. */
const RIM_REACH_M = 0.3;

export const TOO_HIGH = "Too high: the hero would jump above the player's eyes.";
const UNSEEN = 'The player could not see the hero here.';

function kindOf(site: Site, node: Node): PlaceOption['at'] {
  if (node.heightM >= FURNITURE_M) {
    const kind = thingAt(site, node)?.kind ?? 'other';
    return kind === 'other' ? 'furniture' : kind;
  }
  if (node.headroom <= COVER_M) return 'under-furniture';
  const isAtDoor = ({ kind, center }: Opening): boolean =>
    kind === 'door' && flatDistance(center, node.at) < AT_DOOR_M;
  return site.survey.openings.some(isAtDoor) ? 'door' : 'floor';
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
  const opening = frameAt(site, point);
  if (!opening && surfaceKindAt(site.survey, point, normal) !== 'wall')
    return 'This is the side of something, not a wall.';
  if (point[1] > site.topY) return TOO_HIGH;
  const outwards = opening?.normal ?? normalize([normal[0], 0, normal[2]]);
  const at = opening?.kind === 'window' ? 'window' : 'wall';
  return { position: addScaled(point, outwards, LEDGE_SIZE[2] / 2), yaw: yawOf(outwards), at };
}

/** The sill of a hole in the wall that is touched. */
export function openingPin(scene: Scene, touch: Touch): Pin | string {
  const pin = isWall(touch) ? wallPin(scene, touch) : 'Point at a wall, a window or a door.';
  return typeof pin === 'string' ? pin : { ...pin, at: 'opening' };
}

/** What the fitter would fix to the wall at a pin: a ledge, and the hole behind it if there is to be one. */
export function wallPieces(site: Site, { position, yaw, at }: Pin): Piece[] | string {
  const frame = frameAt(site, position);
  const sills = sillsAt(site, position, { at: position, normal: yawDirection(yaw) }, frame);
  const sill = sills.find((each) => canHold(site, EMPTY_SPACE, each));
  if (!sill) return 'The wall is not flat and clear enough here for a ledge.';
  if (at !== 'opening') return [sill];
  const world = worldBehind({ site, space: EMPTY_SPACE, random: seededRandom(0) }, sill, !!frame);
  return world ? [sill, world.pieces[0]] : 'An opening needs more bare, flat wall than there is here.';
}

/** The ground above a point on the side of a thing. */
export function topPin(scene: Scene, { point }: Touch): Pin | string {
  const [rim] = rimsOf(scene.site)
    .filter(({ at }) => at[1] > point[1] - CLING.upM && flatDistance(at, point) < RIM_REACH_M)
    .sort((a, b) => distance(a.at, point) - distance(b.at, point));
  return rim ? groundPin(scene, rim.node.at) : 'The hero has nowhere to stand on top of this.';
}

/** Open floor is "behind furniture" if something hides it from the act's stand. */
export function hidingPin({ site, layout }: Scene, pin: Pin): Pin {
  if (pin.at !== 'floor') return pin;
  const [x, , z] = layout.course.acts?.[0]?.stand ?? site.start;
  const [eye, prize]: Vec3[] = [[x, site.eyeY, z], raise(pin.position, CLING.upM)];
  const isHidden = raycast(site.survey, eye, normalize(subtract(prize, eye)), distance(eye, prize));
  return isHidden ? { ...pin, at: 'behind-furniture' } : pin;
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
  if (cut) return `It would cut into the ${faceOf(cut.kind).title.toLowerCase()}.`;
  if (isOverDrop(site.survey, piece.center)) return 'There is no floor under it.';
  if (!isClearOfRoom(site, piece))
    return piece.motion ? 'Its path would cut into the room.' : 'It would cut into the room.';
  return isInSight(site, piece) ? whyOutside(site, piece.center) : UNSEEN;
}
