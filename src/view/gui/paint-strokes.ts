import { ICON, type Stroke } from '../icon';
import { PALETTE } from '../palette';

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
