import type { Stroke } from '../icon';
import { paintStrokes } from './paint-strokes';
import { fontOf } from './theme';

/** As shares of our font's size: how far below the middle of a line its baseline lies, and from one line to the next. */
const [BASELINE, LEADING] = [0.37, 1.21];

/** In pixels of a sheet, from its top left. */
export interface Rect {
  left: number;
  top: number;
  width: number;
  height: number;
}

interface Rim {
  color: string;
  width: number;
}

type Mark = (pen: CanvasRenderingContext2D) => void;

/** Pills, words and icons, painted in the order in which they were added. Places are in a sheet's pixels. */
export class Painting {
  /** Whether it differs from what was last painted. */
  hasChanged = true;
  private marks: Mark[] = [];

  clear(): void {
    this.marks = [];
    this.hasChanged = true;
  }

  /** A rim lies inside the rect. */
  pill(rect: Rect, fill: string, { radius = Infinity, rim }: { radius?: number; rim?: Rim } = {}): void {
    const inset = (rim?.width ?? 0) / 2;
    const [left, top] = [rect.left + inset, rect.top + inset];
    const [right, bottom] = [rect.left + rect.width - inset, rect.top + rect.height - inset];
    const corner = Math.min(radius, (right - left) / 2, (bottom - top) / 2);
    this.add((pen) => {
      pen.beginPath();
      pen.moveTo(left + corner, top);
      pen.arcTo(right, top, right, bottom, corner);
      pen.arcTo(right, bottom, left, bottom, corner);
      pen.arcTo(left, bottom, left, top, corner);
      pen.arcTo(left, top, right, top, corner);
      pen.closePath();
      pen.fillStyle = fill;
      pen.fill();
      if (rim) Object.assign(pen, { strokeStyle: rim.color, lineWidth: rim.width }).stroke();
    });
  }

  /** One line, centred on a point. */
  text(text: string, fontSize: number, color: string, x: number, y: number): void {
    this.add((pen) => {
      Object.assign(pen, { font: fontOf(fontSize), fillStyle: color, textAlign: 'center' });
      pen.fillText(text, x, y + BASELINE * fontSize);
    });
  }

  /** One under another, and together centred on a point. */
  lines(lines: string[], fontSize: number, color: string, x: number, y: number): void {
    const top = y - ((lines.length - 1) * LEADING * fontSize) / 2;
    lines.forEach((line, at) => this.text(line, fontSize, color, x, top + at * LEADING * fontSize));
  }

  icon(strokes: Stroke[], left: number, top: number, side: number): void {
    this.add((pen) => paintStrokes(pen, strokes, left, top, side));
  }

  /** What `paint` adds can be seen through. */
  faded(opacity: number, paint: () => void): void {
    this.add((pen) => (pen.globalAlpha = opacity));
    paint();
    this.add((pen) => (pen.globalAlpha = 1));
  }

  /** What `paint` adds goes under all the rest. */
  behind(paint: () => void): void {
    const front = this.marks;
    this.marks = [];
    paint();
    this.marks.push(...front);
  }

  paintWith(pen: CanvasRenderingContext2D): void {
    pen.save();
    for (const mark of this.marks) mark(pen);
    pen.restore();
    this.hasChanged = false;
  }

  private add(mark: Mark): void {
    this.marks.push(mark);
    this.hasChanged = true;
  }
}
