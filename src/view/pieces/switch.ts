import { raise } from '../../math/vector';
import { smooth } from '../draw/ease';
import { barStroke } from '../icon';
import { COLORS } from '../palette';
import { channelOf, countdownOf, drawStopwatch } from './channel';
import { ON_A_CHANNEL } from './face';
import { roundShadow, type Look } from './look';

const PRESS_S = 0.12;

/** A fat button with its gate's emblem. It pulses until it is pressed. A timed one has a stopwatch over it. */
export const gateSwitch: Look = {
  face: {
    title: 'Switch',
    help: 'Opens the gates on its channel.',
    color: 'sky',
    icon: (color) => [['M7 15v-2a3 3 0 0 1 3-3h4a3 3 0 0 1 3 3v2z', color], barStroke(15, 'cream')],
    placing: ON_A_CHANNEL,
  },
  shadow: roundShadow(1),
  draw(sitting) {
    const { brush, glows, piece, center, status, age, count, time } = sitting;
    const [width, height] = piece.size;
    const { color, emblem } = channelOf(piece);
    const pressed = status === 'active' ? smooth(age / PRESS_S) : 0;
    const tall = height * (1.1 - 0.68 * pressed);
    brush
      .move([0, -height / 2, 0])
      .disc(COLORS.cream, [0, 0.17 * height, 0], width, 0.34 * height)
      .disc(color, [0, tall / 2, 0], 0.74 * width, tall, { bevel: 0.014, glow: 0.6 * pressed })
      .add(emblem, COLORS.cream, [0, tall, 0], [0.38 * width, 0.012, 0.38 * width], { glow: 0.5 });
    const countdown = countdownOf(sitting);
    // Once it runs, it rises clear of the hero on the button.
    if (piece.holdS && !count)
      drawStopwatch(
        sitting,
        raise(center, 0.11 + 0.27 * pressed),
        0.6 + 0.4 * pressed,
        countdown ?? undefined,
      );
    if (pressed === 0)
      glows.add(
        'ripple',
        color,
        raise(center, -0.3 * height),
        width * (1 + 0.7 * (time % 1)),
        1 - (time % 1),
      );
  },
};
