import FlatQueue from 'flatqueue';
import type { Piece } from '../../game/course';
import { PIECE_KINDS } from '../../game/pieces/kinds';
import { REACH } from '../../hero/reach';
import { yawDirection } from '../../math/pose';
import { addScaled, distance, flatDistance, type Vec3 } from '../../math/vector';
import { BODY } from '../../survey/body-size';
import { isInView } from '../acts/view';
import type { End } from '../pieces/fitting';
import { isLaneOpen } from '../site/clearance';
import { FIRM_MARGIN_M, nodeAt, nodesAround, type Node } from '../site/lattice';
import { isLinkOpen, linksOf } from '../site/links';
import { isFitGround } from '../site/site';
import { apexOf } from '../space/lanes';
import { blocksWalk, isHazard, isLaneFree, type Space } from '../space/space';
import { covers } from '../space/volume';
import { SNAG_M, type Brief } from './brief';
import { isRestful, legsIn, onGround, type Foothold, type Move } from './plan';
import { straighten } from './straighten';
import { isNode, Trails, type Stop, type Trail } from './trails';

/** Where the hero can get to with no new piece: over real ground, by its links, and over the act's pieces so far. */
export interface Reach {
  /** Everywhere that it can wait, with about the metres of walking that lead there. */
  ends(): End[];
  /** How to get to a foothold; null if there is no way. */
  movesTo(to: Foothold): Move[] | null;
}

const COST = {
  jump: 0.8,
  ride: 3,
  /** Jumping off the course costs more than going on along it. */
  dismount: 2,
  /** A walk behind the player, or at their feet, costs this many times its length. */
  outOfView: 4,
} as const;
const DISMOUNT_M = 0.64 * REACH.levelM;
const DISMOUNT_WAYS = [0, 45, 90, 135, 180, 225, 270, 315].map(yawDirection);
const BERTH_M = BODY.radiusM + 0.06;
/** A way's own two ends were chosen to be next to their pieces. */
const AT_END_M = 0.16;

const NONE: never[] = [];

const footholdOf = (stop: Stop): Foothold => (isNode(stop) ? onGround(stop.at) : stop);

const jumpBetween = (from: Stop, to: Node): Move => ({
  type: 'jump',
  from: footholdOf(from),
  to: onGround(to.at),
});

/** Touching the flag would end the act. The one that began it has done that already. */
const endsThisAct = ({ task }: Brief, { kind, acts }: Piece): boolean =>
  !!PIECE_KINDS[kind].endsAct && (acts?.[0] ?? task.act) === task.act;

/** 1 at the id of each node that a way must keep off. */
function blockedNodes(brief: Brief, space: Space, ends: Vec3[]): Uint8Array {
  const { site, snags } = brief;
  const blocked = new Uint8Array(site.lattice.nodes.length);
  for (const snag of snags)
    for (const { id, at } of nodesAround(site.lattice, snag, SNAG_M))
      if (distance(at, snag) <= SNAG_M) blocked[id] = 1;
  for (const { piece, volume } of space.taken) {
    const isFlag = endsThisAct(brief, piece);
    if (isFlag ? ends.some((end) => covers(volume, end, BERTH_M)) : !blocksWalk(piece)) continue;
    const [bottom, top] = [volume.center[1] - volume.size[1] / 2, volume.center[1] + volume.size[1] / 2];
    const stepM = piece.solid && !piece.motion && isRestful({ at: piece.center, piece }) ? BODY.stepM : 0;
    for (const node of nodesAround(site.lattice, volume.center, volume.reach + 1.5 * BERTH_M)) {
      const isExempt =
        !isHazard(piece) &&
        ends.some((end) => flatDistance(end, node.at) < AT_END_M) &&
        !covers(volume, node.at, 0.03);
      const isLevel = bottom < node.at[1] + BODY.heightM + BODY.stepM && top > node.at[1] + stepM;
      if (isLevel && !isExempt && covers(volume, node.at, BERTH_M)) blocked[node.id] = 1;
    }
  }
  return blocked;
}

export function canReturn({ type, from, to, piece }: Move): boolean {
  if (type === 'use') return !!piece && isHazard(piece);
  return (
    type !== 'jump' ||
    (from.at[1] <= apexOf(to) && (!from.piece?.motion || isRestful(to) || !!to.piece?.motion))
  );
}

/** The act's moves so far that involve a piece, both ways where they can be, by where they start. */
function knownMoves(moves: Move[], stopOf: (hold: Foothold) => Stop | undefined): Map<Stop, Move[]> {
  const known = new Map<Stop, Move[]>();
  for (const move of moves) {
    if (move.isBeyondWall || !(move.from.piece ?? move.to.piece ?? move.piece)) continue;
    for (const each of canReturn(move) ? [move, { ...move, from: move.to, to: move.from }] : [move]) {
      const stop = stopOf(each.from);
      if (stop) known.set(stop, [...(known.get(stop) ?? []), each]);
    }
  }
  return known;
}

function dismounts({ site }: Brief, from: Foothold): Node[] {
  const landing = (point: Vec3): Node | undefined =>
    nodesAround(site.lattice, point, 0.08)
      .filter(({ at, margin }) => at[1] < from.at[1] + 0.1 && margin >= 2 * FIRM_MARGIN_M)
      .sort((a, b) => b.at[1] - a.at[1])[0];
  return isRestful(from)
    ? DISMOUNT_WAYS.flatMap((way) => landing(addScaled(from.at, way, DISMOUNT_M)) ?? [])
    : [];
}

/** One stop for each foothold, however many moves name it. */
function stopFinder({ site }: Brief): (hold: Foothold) => Stop | undefined {
  const holds: Foothold[] = [];
  return (hold) => {
    if (!hold.piece) return nodeAt(site.lattice, hold.at);
    const same = holds.find(({ at, piece }) => piece === hold.piece && distance(at, hold.at) === 0);
    return same ?? holds[holds.push(hold) - 1];
  };
}

/** Searches outwards from a foothold, cheapest first. With `until`, it stops on getting there. */
export function explore(brief: Brief, space: Space, origin: Foothold, until?: Foothold): Reach {
  const { site, lowestY, difficulty, view, plan, task } = brief;
  const stopOf = stopFinder(brief);
  const blocked = blockedNodes(brief, space, until ? [origin.at, until.at] : [origin.at]);
  const laid = legsIn([...plan.legs, ...plan.branches], task.act).flatMap(({ moves }) => moves);
  const [known, links] = [knownMoves(laid, stopOf), linksOf(site)];
  const { nodes } = site.lattice;
  const trails = new Trails(nodes.length);
  const queue = new FlatQueue<Stop>();
  const isBetter = (to: Node, cost: number): boolean =>
    cost < trails.nodeCosts[to.id] && to.at[1] >= lowestY && !blocked[to.id] && isFitGround(site, to);
  const visit = (from: Stop | null, to: Stop, cost: number, move: Move | null): void => {
    trails.set({ stop: to, cost, from, move });
    queue.push(to, cost);
  };
  const tryJump = (from: Stop, to: Node, cost: number): void => {
    const move = jumpBetween(from, to);
    if (isLaneFree(space, move)) visit(from, to, cost, move);
  };
  const repeatMoves = (stop: Stop, cost: number): void => {
    for (const move of known.get(stop) ?? NONE) {
      const to = stopOf(move.to);
      const total =
        cost + (move.type === 'ride' ? COST.ride : Math.max(COST.jump, distance(move.from.at, move.to.at)));
      if (to && total < trails.costOf(to) && isLaneFree(space, move)) visit(stop, to, total, move);
    }
  };
  const dismount = (stop: Foothold, cost: number): void => {
    for (const to of dismounts(brief, stop))
      if (isBetter(to, cost + COST.dismount) && isLaneOpen(site, jumpBetween(stop, to)))
        tryJump(stop, to, cost + COST.dismount);
  };
  const goOverGround = (stop: Node, cost: number): void => {
    const times = !view || isInView(view, stop.at) ? 1 : COST.outOfView;
    for (let at = 0; at < stop.costs.length; at += 2) {
      const id = stop.costs[at];
      const total = cost + times * stop.costs[at + 1];
      if (total < trails.nodeCosts[id] && isBetter(nodes[id], total)) visit(stop, nodes[id], total, null);
    }
    for (const link of links[stop.id]) {
      if (
        link.to.at[1] - stop.at[1] <= difficulty.climbM &&
        isBetter(link.to, cost + COST.jump) &&
        isLinkOpen(site, link)
      )
        tryJump(stop, link.to, cost + COST.jump);
    }
  };

  const [first, last] = [stopOf(origin), until && stopOf(until)];
  if (first) visit(null, first, 0, null);
  while (queue.length > 0) {
    const cost = queue.peekValue() as number;
    const stop = queue.pop() as Stop;
    if (stop === last) break;
    if (cost !== trails.costOf(stop)) continue;
    repeatMoves(stop, cost);
    if (isNode(stop)) goOverGround(stop, cost);
    else dismount(stop, cost);
  }

  const movesTo = (to: Foothold): Move[] | null => {
    const end = stopOf(to);
    let trail = end && trails.to(end);
    if (!trail) return null;
    const moves: Move[] = [];
    let walked: Node[] = [];
    for (; trail; trail = trail.from ? trails.to(trail.from) : undefined) {
      if (isNode(trail.stop)) walked.unshift(trail.stop);
      if (trail.from && !trail.move) continue;
      moves.unshift(...(trail.move ? [trail.move] : []), ...straighten(brief, space, walked));
      walked = [];
    }
    return moves;
  };
  const canWaitAt = ({ stop }: Trail): boolean =>
    isNode(stop) ? stop.margin >= FIRM_MARGIN_M : stop === first || isRestful(stop);
  const ends = (): End[] =>
    trails.all
      .filter(canWaitAt)
      .map(({ stop, cost }) => ({ hold: footholdOf(stop), cost, node: isNode(stop) ? stop : undefined }));
  return { ends, movesTo };
}

export const isSameHold = (a: Foothold, b: Foothold): boolean =>
  a.piece === b.piece && distance(a.at, b.at) === 0;

/** The way between two footholds with no new piece; null if there is none. */
export function travel(brief: Brief, space: Space, from: Foothold, to: Foothold): Move[] | null {
  return isSameHold(from, to) ? [] : explore(brief, space, from, to).movesTo(to);
}
