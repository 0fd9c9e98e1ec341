import { distance, flatDistance, type Vec3 } from '../../math/vector';
import { BODY } from '../../survey/body-size';
import { floorUnder, isOnFloor } from '../../survey/queries/floor';
import { spotPosition } from '../../survey/queries/ground';
import type { Ground, Survey } from '../../survey/types';

/** One of the survey's spots in every few, so that searching a whole room is quick. */
export interface Node {
  id: number;
  spot: number;
  /** Its place in `Lattice.byPoint`. */
  point: number;
  at: Vec3;
  margin: number;
  headroom: number;
  /** Above the floor that is under it; 0 on any floor. */
  heightM: number;
  /** Nodes on one island are joined by walking. */
  island: Node[];
  steps: { to: Node; cost: number; isLow: boolean }[];
  /** Of each step in turn, the id that it leads to and its cost. A search reads these much sooner than the objects. */
  costs: number[];
}

export interface Lattice {
  nodes: Node[];
  ground: Ground;
  /** The survey's columns between one node and the next. */
  stride: number;
  /** The nodes over each point of the lattice, row by row, with `across` points in a row. */
  byPoint: Node[][];
  across: number;
}

export const SPACING_M = 0.1;
/** With this much ground all round, a node is fit to land on. */
export const FIRM_MARGIN_M = 0.05;
/** With less than this overhead the hero crawls. */
export const UPRIGHT_M = BODY.heightM + 0.02;
const LEAST_MARGIN_M = 0.02;
/** Nearer than this to a wall or an edge, a walk costs more. */
const ROOMY_M = 0.12;
const CRAWL_COST = 3;

const NO_NODES: Node[] = [];

/** The tightest that it gets on the straight line between two spots; null if the hero cannot walk it. */
export function walkLine(
  ground: Ground,
  from: number,
  to: number,
): { headroom: number; margin: number } | null {
  const { column, width, links } = ground;
  const across = (column[to] % width) - (column[from] % width);
  const along = Math.floor(column[to] / width) - Math.floor(column[from] / width);
  const columns = Math.abs(across);
  const rows = Math.abs(along);
  let spot = from;
  let headroom = ground.headroom[from];
  let margin = ground.margin[from];
  for (let i = 0, j = 0; i < columns || j < rows;) {
    const isAcross = (2 * i + 1) * rows < (2 * j + 1) * columns;
    if (isAcross) i++;
    else j++;
    spot = links[4 * spot + (isAcross ? Number(across > 0) : 2 + Number(along > 0))];
    if (spot < 0) return null;
    headroom = Math.min(headroom, ground.headroom[spot]);
    margin = Math.min(margin, ground.margin[spot]);
  }
  return spot === to && margin >= LEAST_MARGIN_M ? { headroom, margin } : null;
}

/** The nodes in the column that is `across` and `along` lattice steps from a node's. */
export function nodesBeside(lattice: Lattice, { point }: Node, across: number, along: number): Node[] {
  const i = (point % lattice.across) + across;
  const beside = point + across + along * lattice.across;
  return i >= 0 && i < lattice.across && beside >= 0 && beside < lattice.byPoint.length
    ? lattice.byPoint[beside]
    : NO_NODES;
}

/** Every node within `reach` of a point, seen from above. */
export function nodesAround(
  { ground, stride, byPoint, across }: Lattice,
  point: Vec3,
  reach: number,
): Node[] {
  const { minX, minZ, cellSize } = ground;
  const firstI = Math.max(0, Math.ceil(((point[0] - reach - minX) / cellSize - 1) / stride));
  const firstJ = Math.max(0, Math.ceil(((point[2] - reach - minZ) / cellSize - 1) / stride));
  const lastI = Math.min(across - 1, (point[0] + reach - minX) / cellSize / stride);
  const lastJ = Math.min(byPoint.length / across - 1, (point[2] + reach - minZ) / cellSize / stride);
  const found: Node[] = [];
  for (let j = firstJ; j <= lastJ; j++) {
    for (let i = firstI; i <= lastI; i++) {
      for (const node of byPoint[i + j * across]) if (flatDistance(node.at, point) <= reach) found.push(node);
    }
  }
  return found;
}

/** The nearest node on the ground that a point stands on. */
export function nodeAt(lattice: Lattice, point: Vec3, reach = 1.5 * SPACING_M): Node | undefined {
  let nearest: Node | undefined;
  for (const node of nodesAround(lattice, point, reach)) {
    if (Math.abs(node.at[1] - point[1]) > 2 * BODY.stepM) continue;
    if (!nearest || distance(node.at, point) < distance(nearest.at, point)) nearest = node;
  }
  return nearest;
}

function joinNeighbours(lattice: Lattice, node: Node): void {
  for (const [across, along] of [
    [1, 0],
    [0, 1],
    [1, 1],
    [-1, 1],
  ]) {
    for (const other of nodesBeside(lattice, node, across, along)) {
      const line = walkLine(lattice.ground, node.spot, other.spot);
      if (!line) continue;
      const isLow = line.headroom < UPRIGHT_M;
      const cost =
        distance(node.at, other.at) *
        (isLow ? CRAWL_COST : 1) *
        (1 + 2 * Math.max(0, 1 - line.margin / ROOMY_M));
      node.steps.push({ to: other, cost, isLow });
      node.costs.push(other.id, cost);
      other.steps.push({ to: node, cost, isLow });
      other.costs.push(node.id, cost);
    }
  }
}

function gatherIsland(first: Node): void {
  const { island } = first;
  island.push(first);
  for (const node of island) {
    for (const { to } of node.steps) {
      if (to.island === island) continue;
      to.island = island;
      island.push(to);
    }
  }
}

export function buildLattice(survey: Survey, isWanted: (at: Vec3) => boolean): Lattice {
  const { ground } = survey;
  const stride = Math.max(1, Math.round(SPACING_M / ground.cellSize));
  const across = Math.ceil(ground.width / stride);
  const lattice: Lattice = { nodes: [], ground, stride, byPoint: [], across };
  for (let j = 0; j < ground.depth; j += stride) {
    for (let i = 0; i < ground.width; i += stride) {
      const column = i + j * ground.width;
      const point = lattice.byPoint.push(NO_NODES) - 1;
      for (let spot = ground.firstSpot[column]; spot < ground.firstSpot[column + 1]; spot++) {
        const at = spotPosition(ground, spot);
        if (ground.margin[spot] < LEAST_MARGIN_M || !isWanted(at)) continue;
        const node: Node = {
          id: lattice.nodes.length,
          spot,
          point,
          at,
          margin: ground.margin[spot],
          headroom: ground.headroom[spot],
          heightM: isOnFloor(survey, spot) ? 0 : at[1] - (floorUnder(survey, at)?.y ?? at[1]),
          island: [],
          steps: [],
          costs: [],
        };
        lattice.nodes.push(node);
        lattice.byPoint[point] = [...lattice.byPoint[point], node];
      }
    }
  }
  for (const node of lattice.nodes) joinNeighbours(lattice, node);
  for (const node of lattice.nodes) if (node.island.length === 0) gatherIsland(node);
  return lattice;
}
