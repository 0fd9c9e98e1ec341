import { enemy } from './enemy';
import type { Look } from './look';

export const chaser: Look = {
  ...enemy,
  face: {
    title: 'Chaser',
    help: 'Sleeps until the hero comes near, and then runs after it.',
    color: 'tangerine',
    icon: (color) => [['M7 19V5l4.5 4h5L21 5v14z', color], ['M2 11h2M2 15h2M11.5 13v1M17 13v1']],
  },
};
