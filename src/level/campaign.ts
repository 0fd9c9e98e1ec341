/** The levels in `levels/`, by file name, in the order that they are played. */
export const CAMPAIGN = [
  'first-steps',
  'dust-bunnies',
  'corkscrew',
  'ferry-crossing',
  'mind-your-toes',
  'going-up',
  'boing',
  'wallflower',
  'stomping-ground',
  'biscuit-bridge',
  'lock-and-key',
  'merry-go-round',
  'floor-is-lava',
  'rush-hour',
  'grand-tour',
];
