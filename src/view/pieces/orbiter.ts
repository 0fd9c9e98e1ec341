import { barStroke } from '../icon';
import { COLORS } from '../palette';
import { drawDeck, drawTrack, EMBLEM_M } from './deck';
import { FLOATING } from './face';
import { BOX_SHADOW, type Look } from './look';
import { PACE, sketched } from './sketch';

const drawPlanet = sketched(PACE.waving, ({ brush, piece, time }) => {
  const side = Math.min(piece.size[0], piece.size[2]);
  const top = piece.size[1] / 2;
  const way = Math.sign(piece.motion?.periodS ?? 1);
  brush
    .add('ring', COLORS.cream, [0, top, 0], [0.58 * side, 2 * EMBLEM_M, 0.58 * side])
    .disc(COLORS.cream, [0, top, 0], 0.22 * side, 2 * EMBLEM_M)
    .turn({ yaw: 120 * way * time })
    .disc(COLORS.coral, [0.29 * side - EMBLEM_M, top, 0], 0.14 * side, 3 * EMBLEM_M);
});

/** It bears a planet with a moon going round it. */
export const orbiter: Look = {
  face: {
    title: 'Orbiter',
    help: 'A platform that circles.',
    color: 'tangerine',
    icon: (color) => [barStroke(15, color), ['M5 10c0-7 13-8 14 0M16 8l3 3 2.5-3.5']],
    placing: {
      key: '4',
      ...FLOATING,
      details: { motion: { type: 'orbit', around: [0.25, 0, 0], periodS: 5 } },
    },
  },
  shadow: BOX_SHADOW,
  draw(sitting) {
    const { color, glows, piece } = sitting;
    drawDeck(sitting);
    drawTrack(sitting);
    drawPlanet(sitting);
    if (piece.motion?.type !== 'orbit') return;
    const { around } = piece.motion;
    glows.add('sparkle', color, [around[0], piece.center[1], around[2]], 0.08);
  },
};
