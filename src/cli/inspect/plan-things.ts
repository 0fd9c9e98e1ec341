import { turnByYaw } from '../../math/pose';
import { add, addScaled, cross, raise, type Vec3 } from '../../math/vector';
import { cellX, cellZ } from '../../survey/grid';
import { isInside } from '../../survey/queries/floor';
import { DOWN, raycast, UP } from '../../survey/queries/raycast';
import type { Box, Opening, Survey, Thing } from '../../survey/types';
import { PALETTE } from '../../view/palette';
import { isOnStorey, pixelText, STOREY_M, type Pixel, type Projection } from './plan-shapes';

const PENS = {
  box: `stroke="${PALETTE.ink}" stroke-width="1" stroke-dasharray="4 4" opacity=".6"`,
  edge: `stroke="${PALETTE.berry}" stroke-width="2.5"`,
  closed: `stroke="${PALETTE.ink}" stroke-width="2"`,
  gap: `stroke="${PALETTE.grape}" stroke-width="1.5" opacity=".6"`,
  door: 'stroke="#b5701c" stroke-width="7" stroke-linecap="butt"',
  window: 'stroke="#35b6f2" stroke-width="7" stroke-linecap="butt"',
  outside: `stroke="${PALETTE.haze}" stroke-width="3"`,
};
const pen = (name: keyof typeof PENS, path: string): string =>
  `<path fill="none" ${PENS[name]} d="${path}"/>`;

/** The legend's entries: a mark and its title. */
export const THING_MARKS = [
  [pen('box', 'M1 -7h14v14h-14Z'), 'thing'],
  [pen('edge', 'M1 0H15'), 'edge'],
  [pen('closed', 'M1 0H15'), 'closed side'],
  [pen('gap', 'M1 0H15'), 'nearest gaps'],
  [pen('door', 'M0 0H16'), 'door'],
  [pen('window', 'M0 0H16'), 'window'],
  [pen('outside', 'M3 -4h0M13 -4h0M3 4h0M13 4h0'), 'outside the walls'],
];

const LABEL_PX: Pixel = [104, 22];
/** All of them would hide the room. */
const GAPS_DRAWN = 2;
/** A closed side is drawn just clear of its edge. */
const SIDE_OFF_M = 0.025;
const INWARD_TICK_M = 0.12;

const line = ({ toPixel }: Projection, ...points: Vec3[]): string =>
  `M${points.map((point) => pixelText(toPixel(point))).join(' ')}`;

const across = (middle: Vec3, normal: Vec3, width: number): Vec3[] =>
  [-0.5, 0.5].map((half) => addScaled(middle, cross(UP, normal), half * width));

const outlineOf = ({ center, size, yaw }: Box): Vec3[] =>
  [0, 1, 3, 2, 0].map((bits) =>
    add(center, turnByYaw([((bits & 1) - 0.5) * size[0], 0, ((bits >> 1) - 0.5) * size[2]], yaw)),
  );

export function drawThings({ things }: Survey, floorY: number, view: Projection): string[] {
  const shown = things.filter((thing) => isOnStorey([0, thing.floorY, 0], floorY));
  const all = (linesOf: (thing: Thing) => Vec3[][]): string =>
    shown
      .flatMap(linesOf)
      .map((points) => line(view, ...points))
      .join('');
  const closedSides = ({ sides }: Thing): Vec3[][] =>
    sides
      .filter(({ closed }) => closed)
      .map(({ foot, normal, widthM }) => across(addScaled(foot, normal, SIDE_OFF_M), normal, widthM));
  return [
    pen(
      'box',
      all(({ box }) => [outlineOf(box)]),
    ),
    pen(
      'gap',
      all(({ gaps }) => gaps.slice(0, GAPS_DRAWN).map(({ from, onto }) => [from, onto])),
    ),
    pen('closed', all(closedSides)),
    pen(
      'edge',
      all(({ edges }) => edges.map(({ from, to }) => [from, to])),
    ),
    ...drawLabels(things, shown, view),
  ];
}

/** The largest things are labelled first, and a label that would cover another is left out. */
function drawLabels(things: Thing[], shown: Thing[], view: Projection): string[] {
  const taken: Pixel[] = [];
  const [width, height] = LABEL_PX;
  return shown.flatMap((thing) => {
    const [top] = thing.tops;
    const [x, y] = view.toPixel(top.middle);
    if (taken.some((other) => Math.abs(other[0] - x) < width && Math.abs(other[1] - y) < height)) return [];
    taken.push([x, y]);
    return [
      `<g transform="translate(${pixelText([x, y])})"><rect x="${-width / 2}" y="-10" width="${width}" height="20" rx="10" fill="#fff" opacity=".85"/>` +
        `<text y="4" font-size="11" text-anchor="middle">${things.indexOf(thing)} <tspan font-weight="600">${thing.kind}</tspan> ${(top.y - thing.floorY).toFixed(2)} m</text></g>`,
    ];
  });
}

export function drawOpenings({ openings }: Survey, floorY: number, view: Projection): string[] {
  const mark = ({ kind, center, normal, size }: Opening): string =>
    pen(
      kind,
      line(view, ...across(center, normal, size[0])) +
        line(view, center, addScaled(center, normal, INWARD_TICK_M)),
    );
  return openings.filter(({ center, size }) => isOnStorey(raise(center, -size[1] / 2), floorY)).map(mark);
}

/** Dots the floor that lies beyond the walls. */
export function drawOutside(survey: Survey, floorY: number, view: Projection): string[] {
  const { floorPlan } = survey;
  const dots: string[] = [];
  for (let j = 0; j < floorPlan.depth; j += 2) {
    for (let i = 0; i < floorPlan.width; i += 2) {
      const cell = i + j * floorPlan.width;
      const point: Vec3 = [cellX(floorPlan, cell), floorY + STOREY_M.below, cellZ(floorPlan, cell)];
      if (!isInside(survey, point) && raycast(survey, point, DOWN, 2 * STOREY_M.below))
        dots.push(`${line(view, point)}h0`);
    }
  }
  return [pen('outside', dots.join(''))];
}
