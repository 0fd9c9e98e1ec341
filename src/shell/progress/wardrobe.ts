import type { Medal } from '../../level/medals';
import type { HatName } from '../../view/hero/hat-names';
import { discStroke, type Stroke } from '../../view/icon';

interface Hat {
  title: string;
  /** So many gems, or so many medals of a kind or a better one. */
  price: [count: number, of: 'gem' | Medal];
  icon: Stroke[];
}

/** The first costs one gem, so that the first gem found shows what gems are for. */
export const WARDROBE: Record<HatName, Hat> = {
  party: {
    title: 'Party hat',
    price: [1, 'gem'],
    icon: [['M12 6l7 15H5z', 'sky'], discStroke(12, 4.5, 2.5, 'berry')],
  },
  daisies: {
    title: 'Daisy chain',
    price: [10, 'gem'],
    icon: [
      [
        'M9 7a3.1 3.1 0 1 1 6 0a3.2 3.2 0 1 1 2.5 6a3.4 3.4 0 1 1-5.5 4a3.4 3.4 0 1 1-5.5-4A3.2 3.2 0 1 1 9 7z',
        'cream',
      ],
      discStroke(12, 12, 2.8, 'sun'),
    ],
  },
  propeller: {
    title: 'Propeller cap',
    price: [5, 'silver'],
    icon: [
      ['M4 20a8 8 0 0 1 16 0z', 'sky'],
      ['M12 12V6'],
      ['M12 6C8 2 3 4 3 6s5 3 9 0c4-4 9-2 9 0s-5 3-9 0z', 'berry'],
    ],
  },
  bobble: {
    title: 'Bobble hat',
    price: [20, 'gem'],
    icon: [['M5 16a7 8 0 0 1 14 0z', 'mint'], ['M4 16h16v5H4z', 'cream'], discStroke(12, 5, 3, 'cream')],
  },
  duck: {
    title: 'Rubber duck',
    price: [32, 'gem'],
    icon: [
      ['M2 12q6 3 10 0h7c3 11-17 12-17 0z', 'sun'],
      ['M18 6l4.5 2-4.5 2z', 'tangerine'],
      discStroke(14, 8, 4.5, 'sun'),
    ],
  },
  wizard: {
    title: 'Wizard’s hat',
    price: [48, 'gem'],
    icon: [
      ['M14 2l3 15H6z', 'grape'],
      ['M3.5 17h17a2 2 0 0 1 0 4h-17a2 2 0 0 1 0-4z', 'grape'],
    ],
  },
  crown: {
    title: 'Crown',
    price: [15, 'gold'],
    icon: [['M3 7l5 5 4-8 4 8 5-5-2 13H5z', 'sun']],
  },
};
