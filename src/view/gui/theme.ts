export const FONT = 'Fredoka, sans-serif';

let ruler: OffscreenCanvasRenderingContext2D | null = null;

export const fontOf = (size: number): string => `600 ${size}px ${FONT}`;

export function textWidth(text: string, fontSize: number): number {
  ruler ??= new OffscreenCanvas(1, 1).getContext('2d')!;
  ruler.font = fontOf(fontSize);
  return ruler.measureText(text).width;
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
