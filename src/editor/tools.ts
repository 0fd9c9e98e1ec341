import type { PieceKind } from '../game/course';
import type { Role } from '../game/pieces/behaviour';
import { roleOf } from '../game/pieces/kinds';
import { discStroke, type Stroke } from '../view/icon';
import type { Placing } from '../view/pieces/face';
import { faceOf, iconOf, LOOKS } from '../view/pieces/looks';

export type PieceTool = Exclude<PieceKind, PlaceTool>;
export type PlaceTool = 'goal' | 'act' | 'place' | 'air';
type PlanningTool = 'select' | 'route' | PlaceTool;
export type ToolName = PlanningTool | PieceTool;

export interface Tool extends Placing {
  title: string;
  help: string;
  icon: Stroke[];
}

const PLANNING: Record<PlanningTool, Tool> = {
  select: {
    title: 'Select',
    key: 'v',
    help: 'Click something to change it, or drag it to move it.',
    icon: [['M6 3v16l4.5-4 3 6 3-1.5-3-5.5H19z', 'cream']],
  },
  goal: {
    title: 'Goal',
    key: 'g',
    needs: 'either',
    help: 'Click where the act should end. The last act ends at the goal.',
    icon: iconOf('goal'),
  },
  act: {
    title: 'New act',
    key: 'n',
    needs: 'either',
    help: 'Click where the next act should end. It sets off from the end of this one.',
    icon: iconOf('flag'),
  },
  place: {
    title: 'Place',
    key: 'b',
    needs: 'either',
    help: 'Click the floor, furniture, a wall or a window to send the hero there.',
    icon: [['M12 21c-5-5-7-8-7-11a7 7 0 0 1 14 0c0 3-2 6-7 11z', 'grape'], discStroke(12, 10, 2.5, 'cream')],
  },
  air: {
    title: 'Mid-air',
    key: 'm',
    needs: 'float',
    hoverM: 0.6,
    help: 'Click under a place in the air.',
    icon: [['M7 18a4 4 0 0 1-.5-8 5.5 5.5 0 0 1 10.5-1 4.5 4.5 0 0 1 0 9z', 'sky']],
  },
  route: {
    title: 'Route',
    key: 'l',
    needs: 'either',
    help: 'Click a place, and then where the hero goes from it.',
    icon: [['M5 15C6 4 16 2 19 11'], discStroke(5, 18, 2.7, 'mint'), discStroke(19, 14, 2.7, 'coral')],
  },
};

export const PLANNING_TOOLS = Object.keys(PLANNING) as ToolName[];
/** A kind of piece gets a tool by saying, in its face, how it is put down. */
export const PIECE_TOOLS = (Object.keys(LOOKS) as PieceKind[]).filter(
  (kind): kind is PieceTool => !!faceOf(kind).placing,
);

const POINTING: Partial<Record<Role, string>> = {
  link: 'Point at the furniture or the place that it leads to.',
  worked: 'Point at the furniture or the place that it leads to.',
  portal: 'Point at a wall, a window or a door.',
  hazard: 'Point at a place to put it on the way there.',
};

function pieceTool(kind: PieceTool): Tool {
  const { title, help, placing } = faceOf(kind);
  const pointing = placing?.canEndOnWall
    ? 'Point at the wall or the place that it leads to.'
    : POINTING[roleOf({ kind })];
  return { title, help: pointing ? `${help} ${pointing}` : help, icon: iconOf(kind), ...placing };
}

/** Those that can be part of a hand-built group. */
export const BUILDING_TOOLS = PIECE_TOOLS.filter((kind) => !faceOf(kind).placing?.isFitted);

export const TOOLS = {
  ...PLANNING,
  ...Object.fromEntries(PIECE_TOOLS.map((kind) => [kind, pieceTool(kind)])),
} as Record<ToolName, Tool>;

export const isPlaceTool = (tool: ToolName): tool is PlaceTool =>
  tool === 'goal' || tool === 'act' || tool === 'place' || tool === 'air';
