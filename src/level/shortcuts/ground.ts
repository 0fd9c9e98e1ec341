// What the hero can walk to from where it stands.
import FlatQueue from 'flatqueue';
import type { Course, Piece } from '../../game/course';
import { piecePose } from '../../game/motion';
import { isPresent, type GameState } from '../../game/state';
import { BODY, stepsIn } from '../../hero/tuning';
import { turnByYaw } from '../../math/pose';
import { add, type Vec3 } from '../../math/vector';
import { onGround, throwOf, topOf, type Foothold, type Move } from '../plan/plan';
import { nodeAt, nodesAround, type Lattice, type Node } from '../site/lattice';
import { blocksWalk } from '../space/space';
import { covers, volumeOf } from '../space/volume';

export interface Ground {
  /** The nodes of the room, or the piece, that it takes in. */
  parts: (Node | Piece)[];
  holds: Foothold[];
  /** The walks to one of those, and about how long they are. */
  walksTo(hold: Foothold): Move[];
  costOf(hold: Foothold): number;
}

const POSES = 6;
const ALONG_PIECE_M = 0.25;
const NEAREST_NODE_M = 0.25;
const BERTH_M = BODY.radiusM + 0.02;
/** A walk heads for every so many nodes of its chain. */
const NODES_IN_WALK = 2;

/** Where the hero can stand on a piece: along its length, or wherever its motion takes its middle. */
export function holdsOn(piece: Piece): Foothold[] {
  const { size, motion, yaw } = piece;
  if (motion) {
    const poses = Array.from({ length: POSES }, (_, at) =>
      piecePose(piece, stepsIn((at * Math.abs(motion.periodS)) / POSES)),
    );
    return poses.map(({ center }) => ({ at: topOf({ center, size }), piece }));
  }
  const reach = Math.floor(Math.max(size[0], size[2]) / 2 / ALONG_PIECE_M);
  return Array.from({ length: 2 * reach + 1 }, (_, at) => {
    const metres = (at - reach) * ALONG_PIECE_M * 0.9;
    return {
      at: add(topOf(piece), turnByYaw(size[0] > size[2] ? [metres, 0, 0] : [0, 0, metres], yaw)),
      piece,
    };
  });
}

export const groundOfPiece = (piece: Piece): Ground => ({
  parts: [piece],
  holds: holdsOn(piece),
  walksTo: () => [],
  costOf: () => 0,
});

function blockedNodes(lattice: Lattice, { pieces }: Course, state: GameState): Set<Node> {
  const isInWay = (piece: Piece, index: number): boolean =>
    isPresent(state.pieces[index]) &&
    !piece.motion &&
    (blocksWalk(piece) || throwOf({ at: piece.center, piece }) !== undefined);
  return new Set(
    pieces.filter(isInWay).flatMap((piece) => {
      const [volume, bottom, top] = [volumeOf(piece), piece.center[1] - piece.size[1] / 2, topOf(piece)[1]];
      return nodesAround(lattice, piece.center, volume.reach + BERTH_M).filter(
        ({ at }) => bottom < at[1] + BODY.heightM && top > at[1] && covers(volume, at, BERTH_M),
      );
    }),
  );
}

/** The real ground round the hero, less what pieces block and `isOpen` refuses. Null if it is off the lattice. */
export function groundOfRoom(
  lattice: Lattice,
  course: Course,
  state: GameState,
  isOpen: (at: Vec3) => boolean,
): Ground | null {
  const first = nodeAt(lattice, state.hero.feet, NEAREST_NODE_M);
  if (!first) return null;
  const blocked = blockedNodes(lattice, course, state);
  const reached = new Map<Node, { cost: number; from?: Node; isLow?: boolean }>([[first, { cost: 0 }]]);
  const queue = new FlatQueue<Node>();
  for (queue.push(first, 0); queue.length > 0;) {
    const [cost, node] = [queue.peekValue() as number, queue.pop() as Node];
    for (const { to, cost: more, isLow } of node.steps) {
      if (cost + more >= (reached.get(to)?.cost ?? Infinity) || blocked.has(to) || !isOpen(to.at)) continue;
      reached.set(to, { cost: cost + more, from: node, isLow });
      queue.push(to, cost + more);
    }
  }
  const nodes = new Map([...reached.keys()].map((node) => [onGround(node.at), node]));
  const walksTo = (hold: Foothold): Move[] => {
    const chain: Node[] = [];
    for (let node = nodes.get(hold); node; node = reached.get(node)?.from) chain.unshift(node);
    const isLow = (at: number): boolean =>
      chain.slice(Math.max(0, at - 1), at + 2).some((node) => reached.get(node)?.isLow);
    return chain.flatMap(({ at }, index): Move[] =>
      (chain.length - 1 - index) % NODES_IN_WALK === 0 && index > 0
        ? [{ type: isLow(index) ? 'crawl' : 'walk', from: onGround(chain[index - 1].at), to: onGround(at) }]
        : [],
    );
  };
  const costOf = (hold: Foothold): number => reached.get(nodes.get(hold) as Node)?.cost ?? 0;
  return { parts: [...reached.keys()], holds: [...nodes.keys()], walksTo, costOf };
}
