// A scanner melts shelves into the wall behind it, so their border wanders. Colour is free of the rule that keeps the
// model near what is solid: the wall there takes their colour, in rectangles, and they get a square back.
import { lerp } from '../../math/vector';
import { nextCorner, triangleOf } from '../../survey/mesh/topology';
import { vectorAt } from '../../survey/mesh/triangles';
import type { Thing } from '../../survey/types';
import type { Rgb } from '../palette';
import type { Mural, Span } from './murals';
import { OWNER } from './owners';
import type { Shape } from './shape';
import { FINISH } from './tints';
import { alongWall, type Wall } from './walls';

const COLUMN_M = 0.05;
/** A board is split in two if that saves this much of the wall. */
const BOARD_WORTH_M2 = 0.5;
/** Behind anything smaller, or as flat as one board, a board would look like a stain. */
const SMALLEST = { areaM2: 0.6, tallM: 0.4 };

const areaOf = ({ from, to, lowY, highY }: Span): number => (to - from) * (highY - lowY);
const round = (a: Span, b: Span): Span => ({
  from: Math.min(a.from, b.from),
  to: Math.max(a.to, b.to),
  lowY: Math.min(a.lowY, b.lowY),
  highY: Math.max(a.highY, b.highY),
});

/** The cheapest rectangles that cover columns, which are in order along their wall. */
function cover(columns: Span[]): Span[] {
  const best = [{ cost: 0, spans: [] as Span[] }];
  columns.forEach((span, last) => {
    let choice = { cost: Infinity, span, first: last };
    for (let first = last; first >= 0; first--) {
      span = round(span, columns[first]);
      const cost = best[first].cost + areaOf(span) + BOARD_WORTH_M2;
      if (cost < choice.cost) choice = { cost, span, first };
    }
    best.push({ cost: choice.cost, spans: [...best[choice.first].spans, choice.span] });
  });
  return best[columns.length].spans;
}

/** The boards round the places where shelves run into walls, largest first. */
export function findBackboards(
  { triangles, across, lengthsM, owners: { ownerOf, wallOf } }: Shape,
  walls: Wall[],
  things: Thing[],
  color: Rgb,
): Mural[] {
  const contacts = new Map<number, Map<number, Span>>();
  across.forEach((other, edge) => {
    const owner = ownerOf[triangleOf(edge)];
    if (things[owner]?.kind !== 'shelf' || ownerOf[other] !== OWNER.wall || wallOf[other] === 0) return;
    const columns = contacts.get(wallOf[other]) ?? new Map<number, Span>();
    contacts.set(wallOf[other], columns);
    const [from, to] = [edge, nextCorner(edge)].map((at) =>
      vectorAt(triangles.positions, triangles.indices[at]),
    );
    const steps = Math.ceil((2 * lengthsM[edge]) / COLUMN_M) || 1;
    for (let step = 0; step <= steps; step++) {
      const point = lerp(from, to, step / steps);
      const along = alongWall(walls[wallOf[other] - 1], point);
      const [column, spot] = [
        Math.floor(along / COLUMN_M),
        { from: along, to: along, lowY: point[1], highY: point[1] },
      ];
      columns.set(column, round(columns.get(column) ?? spot, spot));
    }
  });
  return [...contacts]
    .flatMap(([wall, columns]) =>
      cover([...columns.values()].sort((a, b) => a.from - b.from)).map((span) => ({
        ...span,
        wall: walls[wall - 1],
        color,
        finish: FINISH.panels,
      })),
    )
    .filter((board) => areaOf(board) > SMALLEST.areaM2 && board.highY - board.lowY > SMALLEST.tallM)
    .sort((a, b) => areaOf(b) - areaOf(a));
}
