import { raise } from '../../math/vector';
import { smooth } from '../draw/ease';
import { COLORS } from '../palette';
import { channelOf, countdownOf, drawStopwatch } from './channel';
import { ON_A_CHANNEL } from './face';
import { cellsAlong, SIDES } from './layout';
import { BOX_SHADOW, type Look } from './look';

const OPEN_S = 0.6;
const SHUT_S = 0.15;
const BAR_GAP_M = 0.065;
const RAIL_M = 0.036;

/** Bars that a player can see through, locked by its switch's emblem. It sinks away when opened, and shows the time that it has left. */
export const gate: Look = {
  face: {
    title: 'Gate',
    help: 'Shut until its switch is pressed.',
    color: 'sky',
    icon: (color) => [['M4 20V10a8 7 0 0 1 16 0v10z', color], ['M9.5 4v16M14.5 4v16M4 13h16']],
    placing: ON_A_CHANNEL,
  },
  shadow: BOX_SHADOW,
  draw(sitting) {
    const { brush, piece, center, yaw, status, age } = sitting;
    const open = status === 'gone' ? smooth(age / OPEN_S) : 1 - smooth(age / SHUT_S);
    const countdown = countdownOf(sitting);
    if (countdown)
      drawStopwatch(sitting, raise(center, Math.max(0, 0.38 - piece.size[1] / 2)), open, countdown);
    if (open >= 1) return;
    brush.place(center, yaw);
    const { color, emblem } = channelOf(piece);
    const [width, depth] = [Math.max(piece.size[0], piece.size[2]), Math.min(piece.size[0], piece.size[2])];
    const height = piece.size[1] * (1 - open);
    const lock = Math.min(0.14, 0.5 * width, 0.5 * height);
    const finish = { bevel: 0.012 };
    brush.move([0, (height - piece.size[1]) / 2, 0]).turn({ yaw: piece.size[2] > piece.size[0] ? 90 : 0 });
    for (const side of SIDES) {
      brush
        .add('box', color, [(side * (width - RAIL_M)) / 2, 0, 0], [RAIL_M, height, depth], finish)
        .add(
          'box',
          color,
          [0, (side * (height - RAIL_M)) / 2, 0],
          [width - RAIL_M, RAIL_M, 0.9 * depth],
          finish,
        );
    }
    for (const x of cellsAlong(width - 2 * RAIL_M, BAR_GAP_M, 24)) {
      brush.add('box', COLORS.cream, [x, 0, 0], [0.016, height - RAIL_M, 0.45 * depth]);
    }
    brush.turn({ pitch: 90 }).disc(color, [0, 0, 0], lock, depth, finish);
    for (const side of SIDES)
      brush.add(emblem, COLORS.cream, [0, (side * depth) / 2, 0], [0.55 * lock, 0.016, 0.55 * lock], {
        glow: 0.5,
      });
  },
};
