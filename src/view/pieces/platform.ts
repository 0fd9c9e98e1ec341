import { COLORS } from '../palette';
import { drawDeck, drawTrack } from './deck';
import { BOX_SHADOW, type Look } from './look';

/** Mint, with spots and no emblem: it stays where it is. */
export const platform: Look = {
  shadow: BOX_SHADOW,
  draw(sitting) {
    drawDeck(sitting, COLORS.mint, 'spotted');
    drawTrack(sitting, COLORS.mint);
  },
};
