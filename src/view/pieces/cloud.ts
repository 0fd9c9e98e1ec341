import { trackOf } from '../../game/hands/handle';
import { CLOUD } from '../../game/pieces/cloud';
import { flatDistance, type Vec3 } from '../../math/vector';
import { wave } from '../draw/ease';
import { drawDots, drawPrint } from '../hands/print';
import { COLORS, mixColors } from '../palette';
import { TRACK_DOTS } from './handle';
import { cellsAlong, quirkOf, SIDES } from './layout';
import { BOX_SHADOW, type Look, type Sitting } from './look';
import { PACE, sketched } from './sketch';

const STORM = [0.25, 0.45].map((share) => mixColors(COLORS.haze, COLORS.ink, share));
const HAIL = { perM2: 220, most: 60, stoneM: 0.028, mPerS: 1.1 };
const STONE = { glow: 0.5 };
const stone: Vec3 = [0, 0, 0];

/** Each stone falls to the ground, or to an open hand, from which it glances off. */
function drawHail({ brush, piece, style, state, center, time }: Sitting): void {
  const [width, height, depth] = piece.size;
  const stones = Math.min(HAIL.most, Math.ceil(width * depth * HAIL.perM2));
  for (let each = 0; each < stones; each++) {
    const fallen = (time * (HAIL.mPerS / height) + quirkOf(each)) % 1;
    stone[0] = width * (quirkOf(each + 100) - 0.5);
    stone[1] = height * (0.5 - fallen);
    stone[2] = depth * ((each + 0.5) / stones - 0.5);
    let sizeM = HAIL.stoneM;
    for (let side = 0; side < 2; side++) {
      const hand = state?.hands[side];
      const pastM = hand && !hand.isClosed ? hand.at[1] + 0.05 - center[1] - stone[1] : 0;
      if (pastM <= 0 || flatDistance(brush.here(stone), hand!.at) > CLOUD.shelterM) continue;
      stone[0] += Math.sign(stone[0]) * pastM;
      stone[1] += 1.7 * pastM - 4 * pastM * pastM;
      sizeM *= 1 - pastM / 0.2;
    }
    brush.ball(style.stones[each % 2], stone, sizeM, STONE);
  }
}

const drawBillows = sketched(PACE.swaying, ({ brush, piece, time }) => {
  const [width, height, depth] = piece.size;
  cellsAlong(depth, 0.11, 12).forEach((z, at) => {
    for (const side of SIDES) {
      const quirk = quirkOf(3 * at + side);
      const across = 0.15 + 0.06 * quirk + 0.008 * wave(0.5 * time + quirk);
      const middle: Vec3 = [side * (0.2 + 0.08 * quirk) * width, height / 2 + 0.03 + 0.03 * quirk, z];
      brush.add('ball', STORM[Number(quirk < 0.4)], middle, [across, 0.7 * across, across]);
    }
  });
});

const drawFace = sketched(PACE.still, ({ brush, isHeld }) => {
  brush.add('ball', STORM[0], [0, 0, 0], [0.26, 0.2, 0.24]);
  for (const side of SIDES) {
    brush
      .add('ball', COLORS.cream, [0.045 * side, 0.015, 0.108], [0.042, isHeld ? 0.052 : 0.034, 0.02], STONE)
      .ball(COLORS.ink, [0.043 * side, 0.01, 0.116], 0.018)
      .add('box', COLORS.ink, [0.047 * side, isHeld ? 0.055 : 0.036, 0.107], [0.055, 0.012, 0.014], {
        roll: side * (isHeld ? -14 : 22),
      });
  }
  brush.add('ball', COLORS.ink, [0, -0.035, 0.11], isHeld ? [0.026, 0.03, 0.014] : [0.055, 0.012, 0.014]);
});

/** A sulking cloud that drops the theme's own hail, and is put out when a hand spoils its fun. */
export const cloud: Look = {
  face: {
    title: 'Hail cloud',
    help: 'Your open hand keeps its hail off the hero.',
    color: 'haze',
    icon: (color) => [
      ['M7 14a4 4 0 0 1-.5-8 5.5 5.5 0 0 1 10.5 0 4 4 0 0 1 0 8z', color],
      ['M8 17l-1 3M13 17l-1 4M18 17l-1 3'],
    ],
    placing: { isFitted: true },
  },
  shadow: BOX_SHADOW,
  draw(sitting) {
    const { brush, glows, piece, time, isHeld, toPlayer, yaw, grown } = sitting;
    const height = piece.size[1];
    const { from, to } = trackOf(piece);
    drawHail(sitting);
    drawBillows(sitting);
    drawDots(glows, COLORS.grape, from, to, TRACK_DOTS, grown, (1.5 * time) % 1);
    if (!isHeld) {
      glows.add('pool', COLORS.grape, from, 0.27, 0.6 * grown);
      glows.add('ripple', COLORS.grape, from, 0.27 + 0.012 * wave(1.2 * time), grown);
      drawPrint(glows, COLORS.cream, from, toPlayer + 180, 0.22, grown);
    }
    brush.move([0, height / 2 + 0.14, 0]).turn({ yaw: toPlayer + 180 - yaw, pitch: -20 });
    drawFace(sitting);
  },
};
