import type { PALETTE } from './palette';

/** An SVG path on a 24 by 24 grid, outlined in ink. One with a colour is filled with it. */
export type Stroke = [path: string, fill?: keyof typeof PALETTE];

export const ICON = { grid: 24, lineWidth: 2.2 } as const;

/** A platform seen from the side, with its top at `y`. */
export const barStroke = (y: number, fill: Stroke[1]): Stroke => [
  `M5 ${y}h14a2.5 2.5 0 0 1 0 5H5a2.5 2.5 0 0 1 0-5z`,
  fill,
];

export const discStroke = (x: number, y: number, r: number, fill?: Stroke[1]): Stroke => [
  `M${x - r} ${y}a${r} ${r} 0 1 0 ${2 * r} 0a${r} ${r} 0 1 0 ${-2 * r} 0`,
  fill,
];
