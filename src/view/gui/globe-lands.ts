import type { Theme } from '../../game/theme';
import { randomBetween, seededRandom } from '../../math/random';
import { PALETTE } from '../palette';

export type Pen = CanvasRenderingContext2D;
export type Point = [x: number, y: number];
export type Blob = [x: number, y: number, radius: number];

export function fillBlobs(pen: Pen, blobs: Blob[], color: string, fatter = 0): void {
  pen.fillStyle = color;
  for (const [x, y, radius] of blobs) {
    pen.beginPath();
    pen.arc(x, y, radius + fatter, 0, 2 * Math.PI);
    pen.fill();
  }
}

function fillPath(pen: Pen, [x, y]: Point, outline: string, color: string): void {
  pen.fillStyle = color;
  pen.fill(new Path2D(`M${x} ${y}${outline}`));
}

interface LandLook {
  ground: string;
  /** Draws one of the things that are scattered over it. */
  scatter(pen: Pen, at: Point, index: number): void;
}

const LOOKS: Record<Theme | 'plain', LandLook> = {
  meadow: {
    ground: '#8fe36b',
    scatter(pen, [x, y], index) {
      if (index % 2 === 0)
        return fillBlobs(
          pen,
          [
            [x, y, 11],
            [x + 9, y + 4, 8],
          ],
          '#1fa67f',
        );
      const petals = [0, 1, 2, 3, 4].map((at): Blob => [
        x + 6 * Math.cos(1.257 * at),
        y + 6 * Math.sin(1.257 * at),
        4,
      ]);
      fillBlobs(pen, petals, index % 4 === 1 ? 'white' : PALETTE.rose);
      fillBlobs(pen, [[x, y, 3.5]], PALETTE.sun);
    },
  },
  frost: {
    ground: '#f1f8ff',
    scatter(pen, at) {
      fillPath(pen, at, 'm0-16l12 26h-24z', '#4f9fc4');
      fillPath(pen, at, 'm0-16l5 11h-10z', '#cfeaff');
    },
  },
  flood: {
    ground: '#6fdcc4',
    scatter(pen, [x, y], index) {
      fillBlobs(
        pen,
        [
          [x, y, 12],
          [x + 12, y + 3, 9],
        ],
        '#2f9be8',
      );
      if (index % 2 === 0) fillBlobs(pen, [[x + 2, y, 5]], '#b6f29a');
    },
  },
  night: {
    ground: '#54459e',
    scatter: (pen, at, index) =>
      fillPath(pen, at, 'm0-11l3 8 8 3-8 3-3 8-3-8-8-3 8-3z', index % 2 === 0 ? PALETTE.sun : PALETTE.cream),
  },
  plain: { ground: '#ffb3c7', scatter: (pen, [x, y]) => fillBlobs(pen, [[x, y, 8]], PALETTE.berry) },
};

/** Each shore is the same blobs drawn fatter. */
const SHORES = [
  { color: '#8fd6ff', width: 15 },
  { color: '#fff0c4', width: 6 },
];
const LOBES = 6;

/** Paints one land under its stops. It reaches from each stop towards the nearer pole. */
export function paintLand(pen: Pen, theme: Theme | undefined, stops: Point[], equatorY: number): void {
  const random = seededRandom(Math.round(stops[0][0]));
  const lobes = stops.flatMap(([x, y]) =>
    Array.from({ length: LOBES }, (_, at): Blob => [
      x + randomBetween(random, -38, 38),
      y + Math.sign(y - equatorY) * (30 + 17 * at),
      randomBetween(random, 24, 36),
    ]),
  );
  const middles = stops.slice(1).map(([x], at): Blob => [(x + stops[at][0]) / 2, equatorY, 48]);
  const ground = [...stops.map(([x, y]): Blob => [x, y, 54]), ...middles, ...lobes];
  const look = LOOKS[theme ?? 'plain'];
  for (const { color, width } of SHORES) fillBlobs(pen, ground, color, width);
  fillBlobs(pen, ground, look.ground);
  lobes.filter((_, at) => at % 2 === 1).forEach(([x, y], index) => look.scatter(pen, [x, y], index));
}
