import type { ICanvasRenderingContext } from '@babylonjs/core/Engines/ICanvas';
import type { Container } from '@babylonjs/gui/2D/controls/container';
import { Control } from '@babylonjs/gui/2D/controls/control';
import { setRect } from '../../view/gui/theme';
import { ICON, type Stroke } from '../../view/icon';
import { PALETTE } from '../../view/palette';
import { TOOLS, type ToolName } from '../tools';

const SIDE_PIXELS = 64;

/** Paints on a sheet the strokes that the desktop shows as SVG. */
class IconControl extends Control {
  constructor(private readonly strokes: Stroke[]) {
    super();
  }

  override _draw(context: ICanvasRenderingContext): void {
    const pen = context as unknown as CanvasRenderingContext2D;
    const { left, top, width } = this._currentMeasure;
    pen.save();
    pen.translate(left, top);
    pen.scale(width / ICON.grid, width / ICON.grid);
    pen.strokeStyle = PALETTE.ink;
    pen.lineWidth = ICON.lineWidth;
    pen.lineCap = pen.lineJoin = 'round';
    for (const [outline, fill] of this.strokes) {
      const path = new Path2D(outline);
      pen.fillStyle = fill ? PALETTE[fill] : 'transparent';
      pen.fill(path);
      pen.stroke(path);
    }
    pen.restore();
  }
}

/** Draws a tool's icon round a point of its parent. */
export function addIcon(parent: Container, tool: ToolName, middleX: number, middleY: number): void {
  const icon = new IconControl(TOOLS[tool].icon);
  const [left, top] = [middleX - SIDE_PIXELS / 2, middleY - SIDE_PIXELS / 2];
  setRect(icon, { left, top, width: SIDE_PIXELS, height: SIDE_PIXELS });
  parent.addControl(icon);
}
