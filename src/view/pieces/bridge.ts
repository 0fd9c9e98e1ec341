import { platform } from './platform';
import type { Look } from './look';

export const bridge: Look = {
  ...platform,
  face: {
    title: 'Bridge',
    help: 'Planks from one real thing to another.',
    color: 'biscuit',
    icon: (color) => [['M3 14h18v4H3z', color], ['M3 6v15M21 6v15M3 7q9 6 18 0M9 14v4M15 14v4']],
  },
};
