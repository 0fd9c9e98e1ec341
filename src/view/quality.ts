export type Quality = 'high' | 'medium' | 'low' | 'least';

export interface Effort {
  /** The share of dust, sparkles and confetti. */
  particles: number;
  /** The share of a theme's grass, icicles and the like. The nearest are kept. */
  sprigs: number;
  /** The pieces' shadows. The hero's own is always drawn, because jumps are judged by it. */
  shadows: boolean;
  bakedLight: boolean;
  /** In the styles that draw the scan itself: every triangle, or only enough to stay within about a centimetre. */
  fineRoom: boolean;
  /** The desktop's pixels a side, as a share of the screen's. A headset sets its own. */
  resolution: number;
}

export const QUALITIES: Record<Quality, Effort> = {
  high: { particles: 1, sprigs: 1, shadows: true, bakedLight: true, fineRoom: true, resolution: 1 },
  medium: { particles: 0.5, sprigs: 0.7, shadows: true, bakedLight: true, fineRoom: false, resolution: 0.75 },
  low: { particles: 0.25, sprigs: 0.4, shadows: true, bakedLight: false, fineRoom: false, resolution: 0.5 },
  least: {
    particles: 0.1,
    sprigs: 0.15,
    shadows: false,
    bakedLight: false,
    fineRoom: false,
    resolution: 0.5,
  },
};
