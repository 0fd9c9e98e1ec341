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
    levels: ['first-steps', 'dust-bunnies', 'boing', 'ferry-crossing', 'stomping-ground', 'king-of-the-hill'],
  },
  {
    theme: 'frost',
    title: 'Tabletop Peaks',
    levels: ['going-up', 'thin-ice', 'mind-your-toes', 'high-wire', 'corkscrew', 'snow-chase'],
  },
  {
    theme: 'flood',
    title: 'Bathwater Bay',
    levels: ['rising-damp', 'biscuit-bridge', 'wallflower', 'merry-go-round', 'the-deluge'],
  },
  {
    theme: 'night',
    title: 'Lights Out',
    levels: ['lock-and-key', 'through-the-wall', 'floor-is-lava', 'rush-hour', 'grand-tour'],
  },
];

export const CAMPAIGN = WORLDS.flatMap(({ levels }) => levels);
