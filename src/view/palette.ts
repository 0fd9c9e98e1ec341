/** The colours of the page, the HUD and the toys. */
export const PALETTE = {
  ink: '#2b2350',
  cream: '#fff8ec',
  coral: '#ff6b57',
  sun: '#ffc93c',
  mint: '#3ddbb0',
  sky: '#58b8ff',
  grape: '#8a6bff',
  berry: '#ff3d7f',
  tangerine: '#ff9a2e',
  biscuit: '#e8ac66',
  cocoa: '#8f5535',
  leaf: '#62c94f',
  rose: '#ff8fc4',
  aqua: '#3fe3f0',
  haze: '#b9b2e0',
} as const;

/** Red, green and blue, 0 to 1, as they appear on screen. */
export type Rgb = readonly [red: number, green: number, blue: number];

/** glTF keeps colours as light, which is the screen's value to this power. */
export const GAMMA = 2.2;

export function rgbOf(hex: string): Rgb {
  const channel = (at: number): number => parseInt(hex.slice(at, at + 2), 16) / 255;
  return [channel(1), channel(3), channel(5)];
}

export function mixColors(from: Rgb, to: Rgb, fraction: number): Rgb {
  const channel = (at: number): number => from[at] + (to[at] - from[at]) * fraction;
  return [channel(0), channel(1), channel(2)];
}

/** The palette, ready for drawing. */
export const COLORS = Object.fromEntries(
  Object.entries(PALETTE).map(([name, hex]) => [name, rgbOf(hex)]),
) as Record<keyof typeof PALETTE, Rgb>;

/** A colour as a GLSL constant. */
export const glslColor = (color: Rgb): string => `vec3(${color.map((part) => part.toFixed(3)).join(', ')})`;
