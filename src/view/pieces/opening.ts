import { gate } from './gate';
import type { Look } from './look';

export const opening: Look = {
  ...gate,
  face: {
    title: 'Opening',
    help: 'A way through a real wall, into a small other world.',
    color: 'sky',
    icon: (color) => [
      ['M4 21V11a8 8 0 0 1 16 0v10z', color],
      ['M4 21v-4q4-6 9-1 4-3 7-1v6z', 'leaf'],
    ],
  },
};
