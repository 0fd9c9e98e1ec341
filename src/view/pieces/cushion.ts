import { spring } from './spring';
import type { Look } from './look';

export const cushion: Look = {
  ...spring,
  face: {
    title: 'Cushion',
    help: 'Makes a real seat or bed bounce.',
    color: 'rose',
    icon: (color) => [['M3 12q9 2 18 0-1.5 4.5 0 9-9-2-18 0 1.5-4.5 0-9z', color], ['M8 7l4-4 4 4']],
  },
};
