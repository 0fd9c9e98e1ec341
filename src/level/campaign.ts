import type { Theme } from '../game/theme';

export interface CampaignWorld {
  theme: Theme;
  title: string;
  /** Files in `levels/`, by name, in the order that they are played. The last is the world's finale. */
  levels: string[];
}

export const WORLDS: CampaignWorld[] = [
  {
    theme: 'meadow',
    title: 'Carpet Meadow',
    levels: [
      'first-steps',
      'helping-hand',
      'dust-bunnies',
      'boing',
      'ferry-crossing',
      'stomping-ground',
      'king-of-the-hill',
    ],
  },
  {
    theme: 'frost',
    title: 'Tabletop Peaks',
    levels: [
      'going-up',
      'snow-flinger',
      'thin-ice',
      'mind-your-toes',
      'high-wire',
      'hailstones',
      'corkscrew',
      'snow-chase',
    ],
  },
  {
    theme: 'flood',
    title: 'Bathwater Bay',
    levels: [
      'rising-damp',
      'biscuit-bridge',
      'hold-the-bridge',
      'wallflower',
      'merry-go-round',
      'the-deluge',
    ],
  },
  {
    theme: 'night',
    title: 'Lights Out',
    levels: [
      'lock-and-key',
      'top-drawer',
      'through-the-wall',
      'floor-is-lava',
      'rush-hour',
      'hand-in-hand',
      'grand-tour',
    ],
  },
];

export const CAMPAIGN = WORLDS.flatMap(({ levels }) => levels);
