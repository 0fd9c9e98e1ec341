// Simple furniture for a device's labelled boxes. Each stays within its box, and reaches the box's top.
import { clamp, type Vec3 } from '../../math/vector';
import { rgbOf, type Rgb } from '../palette';
import type { Standing } from './boxes';
import type { Builder } from './drawable';
import { darker, oddment, paler, WHITE, type Scheme } from './tints';

type Span = [from: number, to: number];

/** Adds a block. Its spans are across, up from the box's bottom, and towards the front. */
type Block = (x: Span, y: Span, z: Span, color: Rgb, bevel?: number) => void;

interface Plan {
  block: Block;
  /** Half the width, the whole height, and half the depth. */
  w: number;
  h: number;
  d: number;
  colors: Scheme;
}

/** Where the furniture leaves its box empty, although the hero is stopped there. */
export type Hollow = 'nowhere' | 'below' | 'above';

const SEAT_M = 0.45;
/** A box that is lower than this ends at its seat or mattress, and has no back. */
const LOWEST_BACK_M = { seat: 0.62, bed: 0.8 };
/** Doors and drawers stand this far out of their cupboard. */
const RELIEF_M = 0.009;
const SOFT_M = 0.035;
const [STEEL, GLASS, LEAF] = ['#dde2ee', '#454a78', '#74b884'].map(rgbOf);

/** Cuts a span into equal parts of about a length, with gaps between them. */
function divide([from, to]: Span, aboutM: number, gapM: number): Span[] {
  const count = clamp(Math.round((to - from) / aboutM), 1, 8);
  const each = (to - from) / count;
  const gap = Math.min(gapM, each / 4) / 2;
  return Array.from({ length: count }, (_, at) => [from + at * each + gap, from + (at + 1) * each - gap]);
}

function legs({ block, w, d }: Plan, height: number, color: Rgb): void {
  const thick = Math.min(0.055, w / 5, d / 5);
  const ends = (half: number): Span[] => [
    [-half + 0.2 * thick, -half + 1.2 * thick],
    [half - 1.2 * thick, half - 0.2 * thick],
  ];
  for (const x of ends(w)) for (const z of ends(d)) block(x, [0, height], z, color);
}

function table(plan: Plan): Hollow {
  const { block, w, h, d, colors } = plan;
  const top = h - Math.min(0.04, h / 4);
  block([-w, w], [top, h], [-d, d], colors.wood, 0.01);
  block([-0.94 * w, 0.94 * w], [0.89 * top, top], [-0.94 * d, 0.94 * d], darker(colors.wood, 0.15));
  legs(plan, top, darker(colors.wood, 0.15));
  return 'below';
}

function chair(plan: Plan): Hollow {
  const { block, w, h, d, colors } = plan;
  const hasBack = h > LOWEST_BACK_M.seat;
  const seat = hasBack ? SEAT_M : h;
  block([-w, w], [0.84 * seat, seat], [-d, d], colors.chair, 0.02);
  legs(plan, 0.86 * seat, colors.wood);
  if (hasBack) block([-w, w], [seat - 0.02, h], [-d, -0.75 * d], colors.chair, 0.02);
  return hasBack ? 'above' : 'below';
}

function couch({ block, w, h, d, colors }: Plan): Hollow {
  const hasBack = h > LOWEST_BACK_M.seat;
  const seat = hasBack ? SEAT_M : h;
  const [arm, back] = hasBack ? [Math.min(0.17, w / 4), -0.55 * d] : [0, -d];
  block([-w, w], [0, 0.65 * seat], [-d, d], darker(colors.couch, 0.1), 0.015);
  for (const x of divide([arm - w, w - arm], 0.7, 0.008)) {
    block(x, [0.6 * seat, seat], [back, d], paler(colors.couch, 0.15), SOFT_M);
    if (hasBack) block(x, [seat, h], [-0.9 * d, -0.3 * d], paler(colors.couch, 0.15), 1.5 * SOFT_M);
  }
  if (!hasBack) return 'nowhere';
  block([-w, w], [0.5 * seat, h - 0.04], [-d, back], colors.couch, SOFT_M);
  block([-w, arm - w], [0.5 * seat, (seat + h) / 2], [back - 0.05, d], colors.couch, SOFT_M);
  block([w - arm, w], [0.5 * seat, (seat + h) / 2], [back - 0.05, d], colors.couch, SOFT_M);
  return 'above';
}

function bed({ block, w, h, d, colors }: Plan): Hollow {
  const hasHead = h > LOWEST_BACK_M.bed;
  const top = hasHead ? 0.6 : h;
  const [inner, fold] = [w - Math.min(0.012, w / 4), -0.45 * d];
  block([-inner, inner], [0, 0.45 * top], [-d, 0.99 * d], colors.wood);
  block([-inner, inner], [0.45 * top, 0.97 * top], [-d, 0.99 * d], paler(colors.wall, 0.5), SOFT_M);
  block([-w, w], [0.36 * top, 0.99 * top], [fold, d], colors.couch, SOFT_M);
  block([-w, w], [0.5 * top, top], [fold - 0.02, fold + 0.2 * d], paler(colors.couch, 0.6), SOFT_M);
  for (const x of divide([-0.9 * w, 0.9 * w], 0.7, 0.08))
    block(x, [0.8 * top, hasHead ? top + 0.08 : top], [-0.92 * d, -0.55 * d], WHITE, 0.02);
  if (hasHead) block([-w, w], [0, h], [-d, -0.94 * d], colors.wood, 0.015);
  return hasHead ? 'above' : 'nowhere';
}

/** A body with room in front for its doors. Gives the spans in depth of a door and of its handle. */
function carcass({ block, w, h, d }: Plan, color: Rgb, top: Rgb): { door: Span; handle: Span } {
  const relief = Math.min(RELIEF_M, d / 4);
  block([-w, w], [0, 0.97 * h], [-d, d - 2 * relief], color);
  block([-w, w], [h - Math.max(0.03 * h, Math.min(0.03, h / 4)), h], [-d, d], top);
  return { door: [d - 3 * relief, d - relief], handle: [d - 2 * relief, d] };
}

function cupboard(plan: Plan): Hollow {
  const { block, w, h, colors } = plan;
  const { door, handle } = carcass(plan, colors.cupboard, paler(colors.wood));
  const hasDrawers = h < 1.1 && w < 0.5;
  for (const x of divide([-0.97 * w, 0.97 * w], hasDrawers ? 1 : 0.5, 0.025)) {
    for (const y of divide([0.06 * h, 0.93 * h], hasDrawers ? 0.24 : 1.5, 0.025)) {
      block(x, y, door, paler(colors.cupboard, 0.3));
      const [middle, knob] = [(x[0] + x[1]) / 2, Math.min(0.05, (x[1] - x[0]) / 4)];
      const height = y[0] + 0.7 * (y[1] - y[0]);
      block(
        [middle - knob, middle + knob],
        [height - Math.min(0.02, h / 20), height],
        handle,
        darker(colors.wood),
      );
    }
  }
  return 'nowhere';
}

/** A kitchen's or a laundry's machine. A cooker has a window and four rings. */
const machine =
  (has: { window?: boolean; rings?: boolean }) =>
  (plan: Plan): Hollow => {
    const { block, w, h, d } = plan;
    const { door, handle } = carcass({ ...plan, h: 0.995 * h }, STEEL, WHITE);
    block([-0.95 * w, 0.95 * w], [0.06 * h, 0.7 * h], door, WHITE);
    block([-0.95 * w, 0.95 * w], [0.72 * h, 0.94 * h], door, WHITE);
    block([-0.6 * w, 0.6 * w], [0.63 * h, 0.655 * h], handle, darker(STEEL, 0.4));
    if (has.window) block([-0.65 * w, 0.65 * w], [0.2 * h, 0.55 * h], handle, GLASS);
    for (const x of has.rings ? divide([-0.85 * w, 0.85 * w], 0.85 * w, 0.08) : [])
      for (const z of divide([-0.8 * d, 0.8 * d], 0.8 * d, 0.08)) block(x, [0.98 * h, h], z, GLASS);
    return 'nowhere';
  };

function basin({ block, w, h, d }: Plan): Hollow {
  block([-w, w], [0, 0.99 * h], [-d, d], WHITE, 0.03);
  block([-0.8 * w, 0.8 * w], [0.9 * h, h], [-0.7 * d, 0.7 * d], rgbOf('#a9d8f0'), 0.003);
  return 'nowhere';
}

function screen({ block, w, h, d }: Plan): Hollow {
  const relief = Math.min(RELIEF_M, d / 2);
  block([-w, w], [0, h], [-d, d - relief], darker(GLASS, 0.5));
  block([-0.95 * w, 0.95 * w], [0.05 * h, 0.95 * h], [d - 2 * relief, d], paler(GLASS, 0.15));
  return 'nowhere';
}

function lamp({ block, w, h, d, colors }: Plan): Hollow {
  const shade = h - Math.min(0.45 * h, 0.35);
  block([-0.6 * w, 0.6 * w], [0, 0.04 * h], [-0.6 * d, 0.6 * d], colors.wood);
  block([-0.08 * w, 0.08 * w], [0, shade], [-0.08 * d, 0.08 * d], colors.wood);
  block([-w, w], [shade, h], [-d, d], rgbOf('#fff0b8'), SOFT_M);
  return 'below';
}

function plant({ block, w, h, d }: Plan): Hollow {
  block([-0.55 * w, 0.55 * w], [0, 0.35 * h], [-0.55 * d, 0.55 * d], rgbOf('#d98c6c'), 0.02);
  block([-0.8 * w, 0.8 * w], [0.33 * h, 0.7 * h], [-0.8 * d, 0.8 * d], darker(LEAF, 0.12), 2 * SOFT_M);
  block([-w, w], [0.58 * h, h], [-d, d], LEAF, SOFT_M);
  return 'below';
}

function crate({ block, w, h, d }: Plan): Hollow {
  block([-w, w], [0, h], [-d, d], oddment(Math.round(100 * (w + h + d))), 0.015);
  return 'nowhere';
}

const MAKERS = new Map<string, (plan: Plan) => Hollow>(
  Object.entries({
    table,
    chair,
    couch,
    bed,
    screen,
    lamp,
    plant,
    shelf: cupboard,
    refrigerator: machine({}),
    dishwasher: machine({}),
    oven: machine({ window: true }),
    'washer dryer': machine({ window: true }),
    stove: machine({ window: true, rings: true }),
    sink: basin,
    bathtub: basin,
    toilet: basin,
  }),
);

export const FURNITURE_LABELS = [...MAKERS.keys()];

export function buildFurniture(builder: Builder, { frame, size, label }: Standing, colors: Scheme): Hollow {
  const [w, h, d] = [size[0] / 2, size[1], size[2] / 2];
  const room: Span[] = [
    [-w, w],
    [0, h],
    [-d, d],
  ];
  const block: Block = (x, y, z, color, bevel) => {
    const spans = [x, y, z].map((span, axis) => span.map((end) => clamp(end, ...room[axis])));
    const sides = spans.map(([from, to]) => to - from) as Vec3;
    if (Math.min(...sides) > 0)
      builder.box(frame, spans.map(([from, to]) => (from + to) / 2) as Vec3, sides, color, bevel);
  };
  return (MAKERS.get(label) ?? crate)({ block, w, h, d, colors });
}
