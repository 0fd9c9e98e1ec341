// The HUD changes during play, and making and laying out Babylon's controls for it would hold up those frames.
// So each of its sheets has one control, and paints that itself.
import type { ICanvasRenderingContext } from '@babylonjs/core/Engines/ICanvas';
import { Control } from '@babylonjs/gui/2D/controls/control';
import type { Stroke } from '../icon';
import { paintStrokes } from './icon-control';
import { fontOf, type Rect } from './theme';

/** How far below the middle of a line our font's baseline lies, as a share of its size. */
const BASELINE = 0.37;

/** Pills, words and icons, painted in the order in which they were added. Places are in a sheet's pixels. */
export class Painting extends Control {
  private marks: ((pen: CanvasRenderingContext2D) => void)[] = [];

  clear(): void {
    this.marks = [];
    this.markAsDirty();
  }

  pill({ left, top, width, height }: Rect, fill: string, radius = height / 2): void {
    const corner = Math.min(radius, width / 2, height / 2);
    const [right, bottom] = [left + width, top + height];
    this.marks.push((pen) => {
      pen.beginPath();
      pen.moveTo(left + corner, top);
      pen.arcTo(right, top, right, bottom, corner);
      pen.arcTo(right, bottom, left, bottom, corner);
      pen.arcTo(left, bottom, left, top, corner);
      pen.arcTo(left, top, right, top, corner);
      pen.fillStyle = fill;
      pen.fill();
    });
  }

  /** One line, centred on a point. */
  text(text: string, fontSize: number, color: string, x: number, y: number): void {
    this.marks.push((pen) => {
      Object.assign(pen, { font: fontOf(fontSize), fillStyle: color, textAlign: 'center' });
      pen.fillText(text, x, y + BASELINE * fontSize);
    });
  }

  icon(strokes: Stroke[], left: number, top: number, side: number, opacity = 1): void {
    this.marks.push((pen) => {
      pen.globalAlpha = opacity;
      paintStrokes(pen, strokes, left, top, side);
      pen.globalAlpha = 1;
    });
  }

  override _draw(context: ICanvasRenderingContext): void {
    context.save();
    for (const mark of this.marks) mark(context as unknown as CanvasRenderingContext2D);
    context.restore();
  }
}
