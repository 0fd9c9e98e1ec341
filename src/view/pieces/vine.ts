import { platform } from './platform';
import type { Look } from './look';

export const vine: Look = {
  ...platform,
  face: {
    title: 'Vine',
    help: 'Grows up a real side. The hero climbs it in any direction.',
    color: 'leaf',
    icon: (color) => [
      ['M11 12C5 13 3 10 3 6c5-1 8 1 8 6z', color],
      ['M13 16c0-5 3-7 8-6 0 4-2 7-8 6z', color],
      ['M11 22c4-6-3-11 2-20'],
    ],
  },
};
