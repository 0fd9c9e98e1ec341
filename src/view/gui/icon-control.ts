import type { ICanvasRenderingContext } from '@babylonjs/core/Engines/ICanvas';
import type { Container } from '@babylonjs/gui/2D/controls/container';
import { Control } from '@babylonjs/gui/2D/controls/control';
import { ICON, type Stroke } from '../icon';
import { PALETTE } from '../palette';
import { setRect } from './theme';

/** Paints on a canvas the strokes that the page shows as SVG, in a square of `side` pixels. */
export function paintStrokes(
  pen: CanvasRenderingContext2D,
  strokes: Stroke[],
  left: number,
  top: number,
  side: number,
): void {
  pen.save();
  pen.translate(left, top);
  pen.scale(side / ICON.grid, side / ICON.grid);
  pen.strokeStyle = PALETTE.ink;
  pen.lineWidth = ICON.lineWidth;
  pen.lineCap = pen.lineJoin = 'round';
  for (const [outline, fill] of strokes) {
    const path = new Path2D(outline);
    pen.fillStyle = fill ? PALETTE[fill] : 'transparent';
    pen.fill(path);
    pen.stroke(path);
  }
  pen.restore();
}

class IconControl extends Control {
  constructor(private readonly strokes: Stroke[]) {
    super();
  }

  override _draw(context: ICanvasRenderingContext): void {
    const { left, top, width } = this._currentMeasure;
    paintStrokes(context as unknown as CanvasRenderingContext2D, this.strokes, left, top, width);
  }
}

export function addStrokes(
  parent: Container,
  strokes: Stroke[],
  left: number,
  top: number,
  side: number,
): Control {
  const icon = new IconControl(strokes);
  setRect(icon, { left, top, width: side, height: side });
  parent.addControl(icon);
  return icon;
}
