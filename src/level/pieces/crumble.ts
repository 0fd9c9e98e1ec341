import { platformAt } from '../plan/plan';
import type { Fitting } from './fitting';

export const crumble: Fitting = {
  stone: {
    build: ({ difficulty }, { on, yaw }) => platformAt(on, difficulty.stoneM, { kind: 'crumble', yaw }),
  },
};
