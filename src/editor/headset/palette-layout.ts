import { multiplyRotations, yawOf, yawRotation, type Pose } from '../../math/pose';
import { atan2Deg, cosDeg, sinDeg } from '../../math/trig';
import { flatLength, raise, subtract, type Vec3 } from '../../math/vector';
import type { Rect } from '../../view/gui/painting';
import { TOOLS, type ToolName } from '../tools';

export const COMMAND_TITLES = {
  lower: 'Lower',
  higher: 'Higher',
  turn: 'Turn',
  copy: 'Copy',
  remove: 'Delete',
  details: 'Details',
  undo: 'Undo',
  redo: 'Redo',
  nextAct: 'Next act',
  theme: 'Theme',
  menu: 'Menu',
  test: 'Play test',
} as const;

export type Command = keyof typeof COMMAND_TITLES;
export type ButtonName = ToolName | Command;

export const isTool = (name: ButtonName): name is ToolName => Object.hasOwn(TOOLS, name);

/** In pixels. */
const GRID = {
  columns: 6,
  margin: 26,
  gap: 10,
  cell: 132,
  top: 176,
  toolRow: 104,
  commandRow: 76,
  divide: 12,
  legend: 50,
};
const TOOL_NAMES = Object.keys(TOOLS) as ToolName[];
const COMMANDS_TOP =
  GRID.top + Math.ceil(TOOL_NAMES.length / GRID.columns) * (GRID.toolRow + GRID.gap) + GRID.divide;

function cell(index: number, top: number, height: number): Rect {
  const { columns, margin, gap } = GRID;
  return {
    left: margin + (index % columns) * (GRID.cell + gap),
    top: top + Math.floor(index / columns) * (height + gap),
    width: GRID.cell,
    height,
  };
}

export const BUTTONS = new Map<ButtonName, Rect>([
  ...TOOL_NAMES.map((tool, index) => [tool, cell(index, GRID.top, GRID.toolRow)] as const),
  ...(Object.keys(COMMAND_TITLES) as Command[]).map(
    (command, index) => [command, cell(index, COMMANDS_TOP, GRID.commandRow)] as const,
  ),
]);

const last = BUTTONS.get('test')!;

export const PALETTE_SIZE = {
  width: last.left + last.width + GRID.margin,
  height: last.top + last.height + GRID.legend + GRID.margin,
  metresPerPixel: 0.00034,
};

export const VERDICT_RECT: Rect = {
  left: GRID.margin,
  top: GRID.margin,
  width: PALETTE_SIZE.width - 2 * GRID.margin,
  height: GRID.top - GRID.margin - GRID.gap - GRID.divide,
};

export const LEGEND_RECT: Rect = { ...VERDICT_RECT, top: last.top + last.height, height: GRID.legend };

const OVER_HAND_M = 0.05;

/** The gaps count as part of the buttons, since a hand is not steady. */
export function buttonAt(x: number, y: number): ButtonName | null {
  const reach = GRID.gap / 2;
  for (const [name, { left, top, width, height }] of BUTTONS)
    if (x >= left - reach && x <= left + width + reach && y >= top - reach && y <= top + height + reach)
      return name;
  return null;
}

/** For a sheet that is to be read from `eye`. */
export function facing(position: Vec3, eye: Vec3): Pose {
  const away = subtract(position, eye);
  const pitch = atan2Deg(away[1], flatLength(away[0], away[2]));
  return {
    position,
    rotation: multiplyRotations(yawRotation(yawOf(away)), [sinDeg(pitch / 2), 0, 0, cosDeg(pitch / 2)]),
  };
}

/** The palette stands on the hand that holds it. */
export function palettePose(hand: Vec3, eye: Vec3): Pose {
  return facing(raise(hand, OVER_HAND_M + (PALETTE_SIZE.height * PALETTE_SIZE.metresPerPixel) / 2), eye);
}
