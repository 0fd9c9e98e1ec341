/** The newest level format that this version reads. */
export const LEVEL_FORMAT = 2;

/** Far above any level that fits a room; they keep a stranger's file from hanging the game. */
export const LIMITS = {
  fileBytes: 2_000_000,
  nesting: 16,
  nameLength: 60,
  textLength: 200,
  places: 64,
  optionsInPlace: 8,
  groups: 16,
  piecesInGroup: 64,
  routes: 32,
  kindsInRoute: 4,
  jumpsInRoute: 24,
  coinsInRoute: 40,
  hazardsInRoute: 8,
  toysInRoute: 12,
  hintsInRoute: 4,
  pictures: 4,
  landmarks: 24,
} as const;
