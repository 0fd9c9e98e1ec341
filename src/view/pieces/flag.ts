import { checkpoint } from './checkpoint';
import type { Look } from './look';

export const flag: Look = {
  ...checkpoint,
  face: {
    title: 'Flag',
    help: 'Ends an act, and is the next one’s checkpoint.',
    color: 'coral',
    icon: (color) => [['M7 4h13l-3.5 4.5L20 13H7z', color], ['M7 3v18M4 21h7']],
  },
};
