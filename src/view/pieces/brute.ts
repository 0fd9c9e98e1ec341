import { enemy } from './enemy';
import type { Look } from './look';

export const brute: Look = {
  ...enemy,
  face: {
    title: 'Brute',
    help: 'Takes several hits, and gets angrier with each.',
    color: 'berry',
    icon: (color) => [
      ['M2 21v-4c0-10 20-10 20 0v4z', color],
      ['M7 9V3l2.5 2.5L12 2l2.5 3.5L17 3v6z', 'sun'],
      ['M7 14.5l3 1.5M17 14.5 14 16'],
    ],
  },
};
