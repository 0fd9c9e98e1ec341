import { barStroke } from '../icon';
import { drawDeck, drawTrack } from './deck';
import { FLOATING } from './face';
import { BOX_SHADOW, type Look } from './look';

/** Mint, with spots and no emblem: it stays where it is. */
export const platform: Look = {
  face: {
    title: 'Platform',
    help: 'Pieces near each other make a group, crossed in order.',
    color: 'mint',
    icon: (color) => [barStroke(10, color)],
    placing: { key: '1', ...FLOATING },
  },
  shadow: BOX_SHADOW,
  draw(sitting) {
    drawDeck(sitting, sitting.color, 'spotted');
    drawTrack(sitting, sitting.color);
  },
};
