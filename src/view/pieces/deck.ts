import { turnByYaw } from '../../math/pose';
import { add, addScaled, length, subtract } from '../../math/vector';
import type { Finish } from '../draw/brush';
import type { Rgb } from '../palette';
import type { Sitting } from './look';

const CORNER_M = 0.04;
const LIP_M = 0.002;
const TRACK_DOT_M = 0.016;
const TRACK_GAP_M = 0.07;
const MOST_TRACK_DOTS = 48;
/** An emblem stands this far proud of a deck: enough to see, too little to hide the hero's feet. */
export const EMBLEM_M = 0.006;

/** What the platforms share: a coloured lid with an inlay, on a base that the theme makes and trims. */
export function drawDeck(sitting: Sitting, color: Rgb, inlay: Finish['inlay'] = 'plain'): void {
  const { brush, piece, style } = sitting;
  const [width, height, depth] = piece.size;
  const lid = Math.min(0.56 * height, 0.04);
  const inset = Math.min(LIP_M, width / 12, depth / 12);
  brush
    .add('slab', color, [0, (height - lid) / 2, 0], [width, lid, depth], {
      bevel: 0.011,
      corner: CORNER_M,
      inlay,
    })
    .add('slab', style.base, [0, -lid / 4, 0], [width - 2 * inset, height - lid / 2, depth - 2 * inset], {
      bevel: 0.008,
      corner: CORNER_M - inset,
    });
  style.trimDeck?.(sitting, piece.size);
}

/** A platform that stays put is made of the theme's own ground. */
export function drawGround(sitting: Sitting): void {
  drawDeck(sitting, sitting.style.ground ?? sitting.color, sitting.style.inlay);
}

/** Dots along the whole path of a moving piece, so that a player can see where it will go. */
export function drawTrack({ glows, piece, grown }: Sitting, color: Rgb): void {
  const { motion, center } = piece;
  if (!motion) return;
  const arm = motion.type === 'orbit' ? subtract(center, motion.around) : motion.by;
  const pathM = motion.type === 'orbit' ? 2 * Math.PI * Math.hypot(arm[0], arm[2]) : length(arm);
  const gaps = Math.min(MOST_TRACK_DOTS, Math.ceil(pathM / TRACK_GAP_M) || 1);
  for (let dot = 0; dot <= gaps; dot++) {
    const isEnd = motion.type === 'shuttle' && dot % gaps === 0;
    const at =
      motion.type === 'orbit'
        ? add(motion.around, turnByYaw(arm, (360 * dot) / gaps))
        : addScaled(center, arm, dot / gaps);
    glows.add('dot', color, at, TRACK_DOT_M * (isEnd ? 2 : 1), 0.9 * grown);
  }
}
