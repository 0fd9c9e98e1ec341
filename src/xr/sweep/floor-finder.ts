import type { Vec3 } from '../../math/vector';
import type { Touch } from '../senses/touch';

const LAYER_M = 0.04;
const CELL_M = 0.25;
const LEAST_UP = 0.92;
/** About a third of a square metre. Less is a stray reading, or a reflection. */
const LEAST_CELLS = 6;
/** A level this much smaller than the largest is not the floor, however low it is. */
const LEAST_SHARE = 0.15;
/** A phone guesses the floor from how high phones are held. What is far above the guess is furniture. */
const MOST_ABOVE_GUESS_M = 0.55;

interface Layer {
  /** A point for each cell of level surface in it. */
  cells: Map<number, Vec3>;
  sumY: number;
  count: number;
}

/** Finds the floor among level touches: the lowest height at which there is a fair amount of it. */
export class FloorFinder {
  private readonly layers = new Map<number, Layer>();

  add({ point, normal }: Touch): void {
    if (normal[1] < LEAST_UP) return;
    const height = Math.round(point[1] / LAYER_M);
    const layer = this.layers.get(height) ?? { cells: new Map<number, Vec3>(), sumY: 0, count: 0 };
    this.layers.set(height, layer);
    layer.cells.set(
      ((Math.floor(point[0] / CELL_M) & 1023) << 10) | (Math.floor(point[2] / CELL_M) & 1023),
      point,
    );
    layer.sumY += point[1];
    layer.count++;
  }

  find(guessedY: number): { y: number; points: Vec3[] } | null {
    const heights = [...this.layers.keys()].filter(
      (height) => height * LAYER_M < guessedY + MOST_ABOVE_GUESS_M,
    );
    const cellsAt = (height: number): number => this.layers.get(height)?.cells.size ?? 0;
    const countAt = (height: number): number => this.layers.get(height)?.count ?? 0;
    const enough = Math.max(LEAST_CELLS, LEAST_SHARE * Math.max(...heights.map(cellsAt)));
    let height = Math.min(...heights.filter((each) => cellsAt(each) >= enough));
    if (height === Infinity) return null;
    // Noise spreads one floor over several layers, and the lowest of them is only its tail.
    while (countAt(height + 1) > countAt(height)) height++;
    const layers = [-1, 0, 1].flatMap((step) => this.layers.get(height + step) ?? []);
    const total = (of: 'sumY' | 'count'): number => layers.reduce((sum, layer) => sum + layer[of], 0);
    return { y: total('sumY') / total('count'), points: layers.flatMap(({ cells }) => [...cells.values()]) };
  }
}
