import { platformAt } from '../plan/plan';
import type { Fitting } from './fitting';

export const platform: Fitting = {
  stone: { build: ({ difficulty }, { on, yaw }) => platformAt(on, difficulty.stoneM, { yaw }) },
};
