import { turnByYaw } from '../../math/pose';
import { add, addScaled, length, subtract, type Vec3 } from '../../math/vector';
import type { Finish } from '../draw/brush';
import type { Rgb } from '../palette';
import { oncePerPiece } from './layout';
import type { Sitting } from './look';
import { PACE, sketched } from './sketch';

const CORNER_M = 0.04;
const LIP_M = 0.002;
const TRACK_DOT_M = 0.016;
const TRACK_GAP_M = 0.07;
const MOST_TRACK_DOTS = 48;
/** An emblem stands this far proud of a deck: enough to see, too little to hide the hero's feet. */
export const EMBLEM_M = 0.006;

function drawBoards({ brush, piece, style }: Sitting, color: Rgb, inlay: Finish['inlay']): void {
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
}

/** What the theme hangs round the rim of the piece's box. */
export const drawTrim = sketched(PACE.swaying, (sitting) =>
  sitting.style.trimDeck?.(sitting, sitting.piece.size),
);

const drawOwnBoards = sketched(PACE.still, (sitting) => drawBoards(sitting, sitting.color, 'plain'));
const drawGroundBoards = sketched(PACE.still, (sitting) =>
  drawBoards(sitting, sitting.style.ground ?? sitting.color, sitting.style.inlay ?? 'plain'),
);

/** What the platforms share: a coloured lid with an inlay, on a base that the theme makes and trims. */
export function drawDeck(sitting: Sitting): void {
  drawOwnBoards(sitting);
  drawTrim(sitting);
}

/** A platform that stays put is made of the theme's own ground. */
export function drawGround(sitting: Sitting): void {
  drawGroundBoards(sitting);
  drawTrim(sitting);
}

const dotsOf = oncePerPiece(({ motion, center }): { at: Vec3; acrossM: number }[] => {
  if (!motion) return [];
  const arm = motion.type === 'orbit' ? subtract(center, motion.around) : motion.by;
  const pathM = motion.type === 'orbit' ? 2 * Math.PI * Math.hypot(arm[0], arm[2]) : length(arm);
  const gaps = Math.min(MOST_TRACK_DOTS, Math.ceil(pathM / TRACK_GAP_M) || 1);
  return Array.from({ length: gaps + 1 }, (_, dot) =>
    motion.type === 'orbit'
      ? { at: add(motion.around, turnByYaw(arm, (360 * dot) / gaps)), acrossM: TRACK_DOT_M }
      : { at: addScaled(center, arm, dot / gaps), acrossM: TRACK_DOT_M * (dot % gaps === 0 ? 2 : 1) },
  );
});

/** Dots along the whole path of a moving piece, so that a player can see where it will go. */
export function drawTrack(sitting: Sitting): void {
  const { glows, color, grown } = sitting;
  const dots = dotsOf(sitting);
  for (let dot = 0; dot < dots.length; dot++)
    glows.add('dot', color, dots[dot].at, dots[dot].acrossM, 0.9 * grown);
}
