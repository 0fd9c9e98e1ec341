import { Control } from '@babylonjs/gui/2D/controls/control';
import { Ellipse } from '@babylonjs/gui/2D/controls/ellipse';
import { Rectangle } from '@babylonjs/gui/2D/controls/rectangle';
import { TextBlock } from '@babylonjs/gui/2D/controls/textBlock';
import type { Container } from '@babylonjs/gui/2D/controls/container';
import { PALETTE } from '../palette';

export const FONT = 'Fredoka, sans-serif';

/** In pixels of a sheet, from its top left. */
export interface Rect {
  left: number;
  top: number;
  width: number;
  height: number;
}

export function setRect(control: Control, { left, top, width, height }: Rect): void {
  control.horizontalAlignment = Control.HORIZONTAL_ALIGNMENT_LEFT;
  control.verticalAlignment = Control.VERTICAL_ALIGNMENT_TOP;
  control.leftInPixels = left;
  control.topInPixels = top;
  control.widthInPixels = width;
  control.heightInPixels = height;
}

function addTo<Child extends Control>(parent: Container, child: Child, rect?: Rect): Child {
  if (rect) setRect(child, rect);
  // Nothing overflows its rect, and clipping to round corners is most of the cost of drawing.
  child.clipChildren = child.clipContent = false;
  parent.addControl(child);
  return child;
}

export function addPill(parent: Container, rect: Rect, fill: string, radius = rect.height / 2): Rectangle {
  return addTo(
    parent,
    Object.assign(new Rectangle(), { background: fill, cornerRadius: radius, thickness: 0 }),
    rect,
  );
}

export function addDisc(parent: Container, rect: Rect, fill: string, rim: string): Ellipse {
  return addTo(
    parent,
    Object.assign(new Ellipse(), { background: fill, color: rim, thickness: rect.width / 8 }),
    rect,
  );
}

/** Centred in its rect, or in its parent where it has none. */
export function addText(parent: Container, text: string, fontSize: number, rect?: Rect): TextBlock {
  const style = { fontFamily: FONT, fontWeight: '600', fontSize, color: PALETTE.ink };
  return addTo(parent, Object.assign(new TextBlock(undefined, text), style), rect);
}

let ruler: OffscreenCanvasRenderingContext2D | null = null;

function measure(text: string, font: string): TextMetrics {
  ruler ??= new OffscreenCanvas(1, 1).getContext('2d')!;
  ruler.font = font;
  return ruler.measureText(text);
}

export const fontOf = (size: number): string => `600 ${size}px ${FONT}`;

export const textWidth = (text: string, fontSize: number): number => measure(text, fontOf(fontSize)).width;

/** Babylon would find these by putting text into the page and laying that out twice, which holds up a frame. */
export function fontHeights(font: string): { ascent: number; descent: number; height: number } {
  const { fontBoundingBoxAscent: ascent, fontBoundingBoxDescent: descent } = measure('Hg', font);
  return { ascent, descent, height: ascent + descent };
}

/** The largest size up to `fontSize` at which the text fits on one line. */
export function sizeToFit(text: string, fontSize: number, width: number): number {
  return Math.floor(fontSize * Math.min(1, width / textWidth(text, fontSize)));
}

export function wrapText(text: string, fontSize: number, width: number): string[] {
  const lines: string[] = [];
  for (const word of text.split(' ')) {
    const longer = `${lines.at(-1)} ${word}`;
    if (lines.length > 0 && textWidth(longer, fontSize) <= width) lines[lines.length - 1] = longer;
    else lines.push(word);
  }
  return lines;
}
