import type { Node } from '../site/lattice';
import type { Foothold, Move } from './plan';

/** A node of the lattice, or a foothold on a piece. */
export type Stop = Node | Foothold;

export const isNode = (stop: Stop): stop is Node => 'id' in stop;

/** The cheapest known way to a stop. With no `move`, it is a walk from a neighbouring node. */
export interface Trail {
  stop: Stop;
  cost: number;
  from: Stop | null;
  move: Move | null;
}

/** The trails of one search. Nearly all stops are nodes, which an array finds much sooner than a map. */
export class Trails {
  /** In the order in which their stops were first reached. */
  readonly all: Trail[] = [];
  /** The cost of each node's trail, by its id. A search asks for these far more often than for anything else. */
  readonly nodeCosts: Float64Array;
  private readonly placeOfNode: Int32Array;
  private readonly placeOfHold = new Map<Foothold, number>();

  constructor(nodes: number) {
    this.nodeCosts = new Float64Array(nodes).fill(Infinity);
    this.placeOfNode = new Int32Array(nodes).fill(-1);
  }

  to(stop: Stop): Trail | undefined {
    const place = this.placeOf(stop);
    return place < 0 ? undefined : this.all[place];
  }

  costOf(stop: Stop): number {
    return this.to(stop)?.cost ?? Infinity;
  }

  set(trail: Trail): void {
    const { stop } = trail;
    const place = this.placeOf(stop);
    if (isNode(stop)) this.nodeCosts[stop.id] = trail.cost;
    if (place >= 0) this.all[place] = trail;
    else if (isNode(stop)) this.placeOfNode[stop.id] = this.all.push(trail) - 1;
    else this.placeOfHold.set(stop, this.all.push(trail) - 1);
  }

  private placeOf(stop: Stop): number {
    return isNode(stop) ? this.placeOfNode[stop.id] : (this.placeOfHold.get(stop) ?? -1);
  }
}
