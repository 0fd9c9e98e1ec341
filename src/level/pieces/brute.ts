import { patrol } from './enemy';
import type { Fitting } from './fitting';
import { hunt } from './hunt';

/** It needs a longer beat than a small enemy, as the hero must get clear of it after each hit. */
export const brute: Fitting = {
  hazard: { lengthsM: [1.2, 0.95, 0.75, 0.58], build: (setting, site) => patrol('brute', setting, site) },
  policy: hunt,
};
