import type { Container } from '@babylonjs/gui/2D/controls/container';
import { cosDeg, sinDeg } from '../../math/trig';
import { addPill } from '../../view/gui/theme';
import { PALETTE } from '../../view/palette';
import type { ToolName } from '../tools';

/** A rounded bar: its colour, its middle from the icon's, its size, its turn in degrees and its corner radius. */
type Stroke = [
  color: keyof typeof PALETTE,
  x: number,
  y: number,
  width: number,
  height: number,
  turn?: number,
  radius?: number,
];

const deck = (color: Stroke[0], y = 8): Stroke => [color, 0, y, 62, 16, 0, 6];
const dot = (color: Stroke[0], x: number, y: number, across = 9): Stroke => [color, x, y, across, across];
const pole: Stroke = ['ink', -12, 0, 5, 52];
const STAR_POINTS = [0, 72, 144, 216, 288].map((turn): Stroke => [
  'tangerine',
  11 * sinDeg(turn),
  2 - 11 * cosDeg(turn),
  17,
  32,
  turn,
]);
const ground: Stroke = ['haze', 0, 23, 66, 8];

/** In the colours that the pieces have in the room. */
const ICONS: Record<ToolName, Stroke[]> = {
  select: [
    ['ink', 4, 4, 8, 48, -45],
    ['ink', -1, -14, 32, 8],
    ['ink', -14, -1, 8, 32],
  ],
  goal: [...STAR_POINTS, dot('ink', -5, 1, 5), dot('ink', 5, 1, 5)],
  place: [ground, ['grape', 0, 6, 6, 28], dot('grape', 0, -11, 28), dot('cream', 0, -11, 10)],
  air: [ground, ['sky', 0, -4, 54, 20], dot('sky', -5, -14, 26), dot('sky', 11, -11, 20)],
  route: [
    dot('coral', -27, 15, 17),
    dot('grape', -17, -6),
    dot('grape', 0, -15),
    dot('grape', 17, -6),
    dot('coral', 27, 15, 17),
  ],
  platform: [deck('mint', 2)],
  slider: [deck('sky'), ['ink', 0, -14, 34, 5], dot('ink', -17, -14, 11), dot('ink', 17, -14, 11)],
  lift: [deck('grape', 16), ['ink', -6, -10, 5, 22, 45], ['ink', 6, -10, 5, 22, -45]],
  orbiter: [
    ['haze', 0, 0, 46, 46],
    dot('cream', 0, 0, 34),
    dot('ink', 0, 0),
    ['tangerine', 16, 14, 40, 15, 0, 6],
  ],
  crumble: [['biscuit', -17, 0, 30, 16, -8, 5], ['biscuit', 17, 2, 30, 16, 12, 5], dot('cocoa', -2, 19, 7)],
  ledge: [
    ['coral', -12, 10, 6, 30, 45],
    ['mint', 2, -4, 50, 14, 0, 5],
    ['haze', -24, 0, 9, 54],
  ],
  spring: [
    ['ink', 0, -4, 30, 5, 12],
    ['ink', 0, 4, 30, 5, -12],
    ['ink', 0, 12, 30, 5, 12],
    ['coral', 0, -15, 48, 13],
    ['coral', 0, 21, 42, 8],
  ],
  coin: [dot('tangerine', 0, 0, 46), dot('sun', 0, 0, 36), ['tangerine', 0, 0, 6, 20]],
  spikes: [...[-20, 0, 20].map((x): Stroke => ['berry', x, 6, 20, 20, 45, 1]), ['ink', 0, 14, 72, 16, 0, 4]],
  enemy: [
    ['grape', 0, 3, 52, 42],
    dot('cream', -10, -2, 15),
    dot('cream', 10, -2, 15),
    dot('ink', -8, -1, 7),
    dot('ink', 8, -1, 7),
  ],
  checkpoint: [['sky', 2, -14, 28, 18, 0, 8], pole],
  switch: [
    ['tangerine', 0, 4, 34, 24, 0, 9],
    ['ink', 0, 16, 56, 12, 0, 4],
  ],
  gate: [
    ...[-18, 0, 18].map((x): Stroke => ['tangerine', x, 0, 7, 50]),
    ['tangerine', 0, -13, 54, 6],
    ['tangerine', 0, 13, 54, 6],
  ],
  block: [['sky', 0, 2, 42, 42, 8, 7], dot('cream', 0, 2, 16)],
  ball: [dot('coral', 0, 0, 46), ['cream', 0, 0, 44, 10, -25]],
};

/** Draws a tool's icon, which is at most 72 by 54 pixels, round a point of its parent. */
export function addIcon(parent: Container, tool: ToolName, middleX: number, middleY: number): void {
  for (const [color, x, y, width, height, turn = 0, radius = Math.min(width, height) / 2] of ICONS[tool]) {
    const frame = { left: middleX + x - width / 2, top: middleY + y - height / 2, width, height };
    addPill(parent, frame, PALETTE[color], radius).rotation = (turn * Math.PI) / 180;
  }
}
