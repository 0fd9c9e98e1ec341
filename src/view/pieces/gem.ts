import { coin } from './coin';
import type { Look } from './look';

export const gem: Look = {
  ...coin,
  face: {
    title: 'Gem',
    help: 'Hidden off the way, to be found by looking.',
    color: 'aqua',
    icon: (color) => [['M7 4h10l5 6-10 11L2 10z', color], ['M2 10h20M9 10l3 10 3-10']],
  },
};
