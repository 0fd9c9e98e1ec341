/** How a level dresses the room and its pieces. A theme changes nothing that the hero does. */
export const THEMES = ['meadow', 'frost', 'flood', 'night'] as const;

export type Theme = (typeof THEMES)[number];
