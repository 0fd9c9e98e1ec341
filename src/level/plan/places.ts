// The points of a room that are of the kind that a place asks for.
import { randomBetween, randomItem } from '../../math/random';
import { addScaled, clamp, dot, flatDistance, raise, subtract, type Vec3 } from '../../math/vector';
import { groundAt } from '../../survey/queries/ground';
import { isLineClear } from '../../survey/queries/raycast';
import type { Opening } from '../../survey/types';
import { bringsPiece } from '../format/lookups';
import type { PlaceOption } from '../format/schema';
import { FURNITURE_M, isOnFurniture } from '../site/furniture';
import { FIRM_MARGIN_M, nodeAt, type Node } from '../site/lattice';
import { thingAt } from '../site/rims';
import { edgeWalksOf } from '../site/edge-walks';
import { LEDGE_SIZE, wallSlotsOf, type WallSlot } from '../site/walls';
import type { Brief } from './brief';

/** A point that is of the right kind. It may yet be too cramped. */
export interface Spot {
  at: Vec3;
  node?: Node;
  wall?: WallSlot;
  /** The real door or window that it is in. */
  frame?: Opening;
  /** For a walk along an edge that ends here: where it begins. */
  walkFrom?: Node;
  /** A pinned group is turned this way and no other. */
  yaw?: number;
}

/** Of a large floor, or of the air, only about this many points are looked at. */
const SAMPLES = 150;
const DEFAULT_HEIGHTS_M = [0.4, 0.9] as const;
const LOWEST_AIR_M = 0.22;
const HEIGHT_SLACK_M = 0.45;
/** Under furniture there is at most this much headroom. */
export const COVER_M = 0.75;
const DOORSTEP = { outM: 0.3, reachM: 0.4 } as const;
/** The height of a gem, or of the hero's middle when it crawls. */
const LOW_M = 0.08;

/** Whether the player would have to lean, kneel or walk round to see a point. */
export function isHidden({ site, view, from }: Brief, point: Vec3): boolean {
  const [x, , z] = view?.stand ?? from.at;
  return !isLineClear(site.survey, raise(point, LOW_M), [x, site.eyeY, z]);
}

function kindTest(brief: Brief, kind: PlaceOption['at']): (node: Node) => boolean {
  const { site } = brief;
  const { ground, openings } = site.survey;
  const home = nodeAt(site.lattice, site.start)?.island;
  const isFloor = (node: Node): boolean => node.island === home && !isOnFurniture(node);
  const isTop = (node: Node): boolean => node.island !== home && isOnFurniture(node);
  const isAtDoor = ({ at }: Node): boolean =>
    openings.some(
      ({ kind, center, normal }) =>
        kind === 'door' && flatDistance(at, addScaled(center, normal, DOORSTEP.outM)) < DOORSTEP.reachM,
    );
  switch (kind) {
    case 'floor':
      return (node) => isFloor(node) && node.headroom > COVER_M;
    case 'door':
      return (node) => isFloor(node) && isAtDoor(node);
    case 'under-furniture':
      return (node) => isFloor(node) && node.headroom <= COVER_M;
    case 'behind-furniture':
      return (node) =>
        isFloor(node) && node.headroom > COVER_M && node.margin < 0.3 && isHidden(brief, node.at);
    case 'hiding-place':
      return (node) =>
        isTop(node) ||
        (isFloor(node) && (node.headroom <= COVER_M || (node.margin < 0.3 && isHidden(brief, node.at))));
    case 'furniture':
      return isTop;
    default:
      return (node) =>
        isTop(node) && (thingAt(site, node) ?? ground.patches[ground.patch[node.spot]]).kind === kind;
  }
}

/** Both ends of each walk along an edge of the tops that pass a test. */
function walksAlongEdges({ site }: Brief, isWanted: (node: Node) => boolean): Spot[] {
  return edgeWalksOf(site)
    .filter((ends) => ends.every(isWanted))
    .flatMap((ends) => ends.map((node, index) => ({ at: node.at, node, walkFrom: ends[1 - index] })));
}

function groundSpots(brief: Brief, kind: PlaceOption['at']): Spot[] {
  const { site, lowestY, random, task } = brief;
  const isOfKind = kindTest(brief, kind);
  const isFirm = (node: Node): boolean => node.margin >= FIRM_MARGIN_M && node.at[1] >= lowestY;
  const walks =
    task.route.use === 'along' ? walksAlongEdges(brief, (node) => isFirm(node) && isOfKind(node)) : [];
  const isScarce = (node: Node): boolean => kind === 'door' || (kind !== 'floor' && node.headroom <= COVER_M);
  const isSampled = (node: Node): boolean =>
    isScarce(node) || random() * node.island.length < (kind === 'floor' ? 1 : 3) * SAMPLES;
  const nodes = site.lattice.nodes.filter((node) => isFirm(node) && isSampled(node) && isOfKind(node));
  return [...walks, ...nodes.map((node) => ({ at: node.at, node }))];
}

function heightsFor(
  { site }: Brief,
  { minHeight = LOWEST_AIR_M, maxHeight = Infinity }: PlaceOption,
): [number, number] {
  return [site.start[1] + minHeight, Math.min(site.topY, site.start[1] + maxHeight)];
}

/** At the sill of each real door or window, or as near to that as the player's reach allows. */
function frameSpots(brief: Brief, option: PlaceOption): Spot[] {
  const { site } = brief;
  const [low, high] = heightsFor(brief, option);
  const isNear = ({ center }: Opening): boolean =>
    wallSlotsOf(site).some(({ at }) => flatDistance(at, center) < 1.5) &&
    Math.abs(center[1] - site.start[1] - 1.2) < 1.2;
  // People walk through an open doorway, so no other world is put in one.
  const isWanted = ({ kind, isHole }: Opening): boolean =>
    kind === 'window' || (option.at === 'opening' && !isHole);
  return site.survey.openings
    .filter((frame) => low <= high && isWanted(frame) && isNear(frame))
    .flatMap((frame) => {
      const { center, normal, size } = frame;
      const sillY =
        frame.kind === 'door'
          ? site.start[1] + (option.height ?? DEFAULT_HEIGHTS_M[0])
          : center[1] - size[1] / 2 + 0.08;
      return [0, -0.25, 0.25].map((aside): Spot => {
        const [x, , z] = addScaled(
          addScaled(center, normal, LEDGE_SIZE[2] / 2),
          [normal[2], 0, -normal[0]],
          aside * size[0],
        );
        const at: Vec3 = [x, clamp(sillY, low, high), z];
        return { at, frame, wall: { at, normal, wall: -1 } };
      });
    });
}

function airSpots(brief: Brief, option: PlaceOption): Spot[] {
  const { site, random } = brief;
  const [floorY, [low, high]] = [site.start[1], heightsFor(brief, option)];
  const bases: Spot[] =
    option.at === 'air' ? site.lattice.nodes : wallSlotsOf(site).map((wall) => ({ at: wall.at, wall }));
  if (low > high || bases.length === 0) return [];
  return Array.from({ length: 2 * SAMPLES }).flatMap((_, sample) => {
    const { at, wall } = randomItem(random, bases);
    const wished =
      option.height ??
      (option.prefer ? randomBetween(random, 0, high - floorY) : randomBetween(random, ...DEFAULT_HEIGHTS_M));
    const slack = sample % 2 === 0 ? 0 : randomBetween(random, -HEIGHT_SLACK_M, HEIGHT_SLACK_M);
    const point: Vec3 = [at[0], clamp(floorY + wished + slack, low, high), at[2]];
    const below = groundAt(site.survey, point, LOWEST_AIR_M);
    const isFacingAway = wall && brief.view && dot(subtract(brief.view.stand, point), wall.normal) < 0;
    return isFacingAway || (below && below.feet[1] - floorY >= FURNITURE_M) ? [] : [{ at: point, wall }];
  });
}

/** In no order. */
export function spotsOfKind(brief: Brief, option: PlaceOption): Spot[] {
  const { at, minHeight = -Infinity, maxHeight = Infinity } = option;
  const frames = at === 'window' || at === 'opening' ? frameSpots(brief, option) : [];
  const spots = at === 'window' ? [] : bringsPiece(at) ? airSpots(brief, option) : groundSpots(brief, at);
  const isAllowed = (heightM: number): boolean => heightM >= minHeight - 1e-6 && heightM <= maxHeight + 1e-6;
  return [...frames, ...spots].filter((spot) => isAllowed(spot.at[1] - brief.site.start[1]));
}
