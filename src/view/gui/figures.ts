import { PALETTE } from '../palette';
import type { Painting, Rect } from './painting';
import { textWidth } from './theme';

const GLYPHS = '0123456789:./';
const MOST_SHOWN = 16;

/** Lays figures over a sheet's colour. Each `figures` entry is a left edge, a right edge, and the way to its glyph. */
export const FIGURES_GLSL = `
uniform sampler2D glyphs;
uniform vec4 figures[${MOST_SHOWN}];
vec4 withFigures(vec4 under, vec2 uv) {
  vec2 found = vec2(0.0);
  for (int at = 0; at < ${MOST_SHOWN}; at++) {
    if (uv.x >= figures[at].x && uv.x < figures[at].y) found = vec2(figures[at].z, 1.0);
  }
  vec4 ink = found.y * textureGrad(glyphs, vec2(uv.x + found.x, uv.y), 0.7 * dFdx(uv), 0.7 * dFdy(uv));
  return ink + under * (1.0 - ink.a);
}`;

/**
 * Numbers that change often, such as a clock's. Drawing a sheet again and uploading it is the dearest thing in a
 * frame, so each glyph is drawn once, on a second picture of the sheet's size, and the shader puts them in place.
 */
export class Figures {
  readonly uniform = new Float32Array(4 * MOST_SHOWN);
  private readonly pitch: number;
  private widths: number[] = [];
  private written = 0;

  constructor(
    private readonly glyphs: Painting,
    private readonly sheetWidth: number,
  ) {
    this.pitch = Math.floor(sheetWidth / GLYPHS.length);
  }

  /** Call it once the font has loaded. Digits are all as wide as the widest, so that a clock does not shake. */
  drawGlyphs(fontSize: number, { top, height }: Pick<Rect, 'top' | 'height'>): void {
    if (this.widths.length > 0) return;
    const own = [...GLYPHS].map((glyph) => textWidth(glyph, fontSize));
    this.widths = own.map((width, at) => (at < 10 ? Math.max(...own.slice(0, 10)) : width));
    [...GLYPHS].forEach((glyph, at) =>
      this.glyphs.text(glyph, fontSize, PALETTE.ink, (at + 0.5) * this.pitch, top + height / 2),
    );
  }

  clear(): void {
    this.uniform.fill(0);
    this.written = 0;
  }

  /** Centred this many pixels from the sheet's left. */
  write(text: string, middle: number): void {
    const { uniform, widths, sheetWidth, pitch } = this;
    let left = middle;
    for (let letter = 0; letter < text.length; letter++)
      left -= (widths[GLYPHS.indexOf(text[letter])] ?? 0) / 2;
    for (let letter = 0; letter < text.length && this.written < MOST_SHOWN; letter++) {
      const glyph = GLYPHS.indexOf(text[letter]);
      if (glyph < 0) continue;
      const at = 4 * this.written++;
      uniform[at] = left / sheetWidth;
      uniform[at + 1] = (left + widths[glyph]) / sheetWidth;
      uniform[at + 2] = ((glyph + 0.5) * pitch - left - widths[glyph] / 2) / sheetWidth;
      left += widths[glyph];
    }
  }
}
