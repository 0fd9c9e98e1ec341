import type { Container } from '@babylonjs/gui/2D/controls/container';
import { addStrokes } from '../../view/gui/icon-control';
import { TOOLS, type ToolName } from '../tools';

const SIDE_PIXELS = 64;

/** Draws a tool's icon round a point of its parent. */
export function addIcon(parent: Container, tool: ToolName, middleX: number, middleY: number): void {
  addStrokes(parent, TOOLS[tool].icon, middleX - SIDE_PIXELS / 2, middleY - SIDE_PIXELS / 2, SIDE_PIXELS);
}
