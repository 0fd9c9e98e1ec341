import { barStroke } from '../icon';
import { drawGround, drawTrack } from './deck';
import { FLOATING } from './face';
import { BOX_SHADOW, type Look } from './look';

/** It has no emblem: it stays where it is. */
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
    drawGround(sitting);
    drawTrack(sitting);
  },
};
