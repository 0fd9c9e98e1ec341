import FlatQueue from 'flatqueue';
import { yawDirection } from '../../math/pose';
import { addScaled, distance, type Vec3 } from '../../math/vector';
import { BODY } from '../../survey/body-size';
import { nodeAt, nodesAround, type Node } from '../site/lattice';
import { FIRM_MARGIN_M, isLinkOpen, linksOf } from '../site/links';
import { isFitGround } from '../site/site';
import { apexOf } from '../space/lanes';
import { isHazard, isLaneFree, isLaneOpen, isObstacle, type Space } from '../space/space';
import { covers } from '../space/volume';
import { SNAG_M, type Draft } from './draft';
import { isRestful, onGround, type Foothold, type Move } from './plan';
import { straighten } from './straighten';

/** A node of the lattice, or a foothold on a piece. */
type Stop = Node | Foothold;

/** Where the hero can get to with no new piece: over real ground, by its links, and over the pieces so far. */
export interface Reach {
  /** About metres of walking. */
  costs: Map<Stop, number>;
  /** How to get to a foothold; null if there is no way. */
  movesTo(to: Foothold): Move[] | null;
}

const JUMP_COST = 0.8;
const RIDE_COST = 3;
/** Jumping off the course costs more than going on along it. */
const DISMOUNT_COST = 2;
const DISMOUNT_M = 0.42;
const DISMOUNT_WAYS = [0, 45, 90, 135, 180, 225, 270, 315].map(yawDirection);
const BERTH_M = BODY.radiusM + 0.06;

const isNode = (stop: Stop): stop is Node => 'id' in stop;
export const footholdOf = (stop: Stop): Foothold => (isNode(stop) ? onGround(stop.at) : stop);

function blockedNodes({ site, snags }: Draft, space: Space): Set<Node> {
  const blocked = new Set(
    snags.flatMap((snag) =>
      nodesAround(site.lattice, snag, SNAG_M).filter(({ at }) => distance(at, snag) <= SNAG_M),
    ),
  );
  for (const { piece, volume } of space.things) {
    if (!isObstacle(piece) && !isHazard(piece)) continue;
    const [bottom, top] = [volume.center[1] - volume.size[1] / 2, volume.center[1] + volume.size[1] / 2];
    for (const node of nodesAround(site.lattice, volume.center, volume.reach + 1.5 * BERTH_M)) {
      if (
        bottom < node.at[1] + BODY.heightM + BODY.stepM &&
        top > node.at[1] &&
        covers(volume, node.at, BERTH_M)
      )
        blocked.add(node);
    }
  }
  return blocked;
}

/** The moves laid so far that touch a piece, both ways where the jump is high enough, by where they start. */
function knownMoves(draft: Draft, stopOf: (hold: Foothold) => Stop | undefined): Map<Stop, Move[]> {
  const known = new Map<Stop, Move[]>();
  for (const move of draft.plan.legs.flatMap((leg) => leg.moves)) {
    if (!move.from.piece && !move.to.piece) continue;
    const canReturn =
      move.type !== 'jump' ||
      (move.from.at[1] <= apexOf(move.to) &&
        (!move.from.piece?.motion || isRestful(move.to) || !!move.to.piece?.motion));
    for (const each of canReturn ? [move, { ...move, from: move.to, to: move.from }] : [move]) {
      const stop = stopOf(each.from);
      if (stop) known.set(stop, [...(known.get(stop) ?? []), each]);
    }
  }
  return known;
}

function dismounts({ site }: Draft, from: Foothold): Node[] {
  const landing = (point: Vec3): Node | undefined =>
    nodesAround(site.lattice, point, 0.08)
      .filter(({ at, margin }) => at[1] < from.at[1] + 0.1 && margin >= 2 * FIRM_MARGIN_M)
      .sort((a, b) => b.at[1] - a.at[1])[0];
  return isRestful(from)
    ? DISMOUNT_WAYS.flatMap((way) => landing(addScaled(from.at, way, DISMOUNT_M)) ?? [])
    : [];
}

/** Searches outwards from a foothold, cheapest first. With `until`, it stops on getting there. */
export function explore(draft: Draft, space: Space, origin: Foothold, until?: Foothold): Reach {
  const { site, lavaY, stage } = draft;
  const stopOf = (hold: Foothold): Stop | undefined => (hold.piece ? hold : nodeAt(site.lattice, hold.at));
  const [blocked, known, links] = [blockedNodes(draft, space), knownMoves(draft, stopOf), linksOf(site)];
  const costs = new Map<Stop, number>();
  const cameBy = new Map<Stop, { from: Stop; move: Move | null }>();
  const queue = new FlatQueue<Stop>();
  const isBetter = (to: Stop, cost: number): boolean =>
    cost < (costs.get(to) ?? Infinity) &&
    (!isNode(to) || (to.at[1] >= lavaY && !blocked.has(to) && isFitGround(site, to)));
  const visit = (from: Stop, to: Stop, cost: number, move: Move | null): void => {
    costs.set(to, cost);
    cameBy.set(to, { from, move });
    queue.push(to, cost);
  };
  const tryJump = (from: Stop, to: Node, cost: number, isOpen: (move: Move) => boolean): void => {
    if (!isBetter(to, cost)) return;
    const move: Move = { type: 'jump', from: footholdOf(from), to: onGround(to.at) };
    if (isOpen(move) && isLaneFree(space, move)) visit(from, to, cost, move);
  };
  const expand = (stop: Stop, cost: number): void => {
    for (const move of known.get(stop) ?? []) {
      const to = stopOf(move.to);
      const total = cost + (move.type === 'ride' ? RIDE_COST : JUMP_COST);
      if (to && isBetter(to, total) && isLaneFree(space, move)) visit(stop, to, total, move);
    }
    if (!isNode(stop)) {
      for (const to of dismounts(draft, stop))
        tryJump(stop, to, cost + DISMOUNT_COST, (move) => isLaneOpen(site, move));
      return;
    }
    for (const step of stop.steps)
      if (isBetter(step.to, cost + step.cost)) visit(stop, step.to, cost + step.cost, null);
    for (const link of links.get(stop.id) ?? []) {
      if (link.to.at[1] - stop.at[1] <= stage.difficulty.climbM)
        tryJump(stop, link.to, cost + JUMP_COST, () => isLinkOpen(site, link));
    }
  };

  const [first, last] = [stopOf(origin), until && stopOf(until)];
  if (first) {
    costs.set(first, 0);
    queue.push(first, 0);
  }
  while (queue.length > 0) {
    const [cost, stop] = [queue.peekValue() as number, queue.pop() as Stop];
    if (stop === last) break;
    if (cost === costs.get(stop)) expand(stop, cost);
  }

  const movesTo = (to: Foothold): Move[] | null => {
    let stop = stopOf(to);
    if (!stop || !costs.has(stop)) return null;
    const moves: Move[] = [];
    let walked: Node[] = [];
    for (;;) {
      if (isNode(stop)) walked.unshift(stop);
      const came = cameBy.get(stop);
      if (!came || came.move) {
        moves.unshift(...straighten(draft, space, walked));
        walked = [];
      }
      if (!came) return moves;
      if (came.move) moves.unshift(came.move);
      stop = came.from;
    }
  };
  return { costs, movesTo };
}

/** The way between two footholds with no new piece; null if there is none. */
export function travel(draft: Draft, space: Space, from: Foothold, to: Foothold): Move[] | null {
  const isThere = from.piece === to.piece && distance(from.at, to.at) === 0;
  return isThere ? [] : explore(draft, space, from, to).movesTo(to);
}
