import { discStroke } from '../icon';
import { platform } from './platform';
import type { Look } from './look';

export const zipline: Look = {
  ...platform,
  face: {
    title: 'Zip line',
    help: 'The hero jumps up to it and slides down.',
    color: 'coral',
    icon: (color) => [['M3 3v18M21 10v11M3 4l18 7M11 8v6M8 15h6'], discStroke(11, 7.5, 2.8, color)],
  },
};
