import type { Piece } from '../../game/course';
import { CHANNEL_COLORS } from '../../game/pieces/switch';
import { STEPS_PER_SECOND } from '../../hero/tuning';
import type { Vec3 } from '../../math/vector';
import { wave } from '../draw/ease';
import type { ShapeName } from '../draw/shapes';
import { COLORS, rgbOf, type Rgb } from '../palette';
import type { Sitting } from './look';

interface Channel {
  color: Rgb;
  emblem: ShapeName;
}

const CHANNELS: Record<(typeof CHANNEL_COLORS)[number], Channel> = {
  blue: { color: COLORS.sky, emblem: 'wedge' },
  orange: { color: COLORS.tangerine, emblem: 'ring' },
  purple: { color: COLORS.grape, emblem: 'box' },
  green: { color: COLORS.leaf, emblem: 'leaf' },
  red: { color: rgbOf('#f23d45'), emblem: 'ball' },
  yellow: { color: rgbOf('#f7d414'), emblem: 'star' },
};
const DIAL = { pips: 12, acrossM: 0.12, hurryS: 2 };

/** A switch and its gates share a colour and, for those who cannot tell colours apart, an emblem. */
export const channelOf = ({ channel = 0 }: Piece): Channel =>
  CHANNELS[CHANNEL_COLORS[Math.abs(Math.trunc(channel)) % CHANNEL_COLORS.length]];

/** The clock of the timed switch on a piece's channel, while it runs. */
export function countdownOf({
  piece,
  pieces,
  state,
}: Pick<Sitting, 'piece' | 'pieces' | 'state'>): { leftS: number; share: number } | null {
  for (let index = 0; index < pieces.length; index++) {
    const { holdS, channel = 0 } = pieces[index];
    const now = state?.pieces[index];
    if (!state || !holdS || channel !== (piece.channel ?? 0) || now?.status !== 'active' || now.count)
      continue;
    const leftS = Math.max(0, holdS - (state.step - now.since) / STEPS_PER_SECOND);
    return { leftS, share: leftS / holdS };
  }
  return null;
}

/** A stopwatch that faces the player. Its pips go out as the time runs down, and it shakes at the end. */
export function drawStopwatch(
  { brush, piece, time, toPlayer }: Sitting,
  at: Vec3,
  size: number,
  { leftS, share } = { leftS: Infinity, share: 1 },
): void {
  const { color } = channelOf(piece);
  const isLate = leftS < DIAL.hurryS;
  const beat = Number.isFinite(leftS) && time > 0 ? (leftS % 1) ** 4 : 0;
  const onDial = (turn: number, reach: number): Vec3 => [
    -reach * wave(turn),
    reach * wave(turn + 0.25),
    -0.08,
  ];
  brush
    .place(at, toPlayer)
    .turn({ pitch: 20, roll: isLate ? 8 * wave(7 * time) : 0 })
    .scale(DIAL.acrossM * size * (1 + 0.18 * beat))
    .add('ring', color, [0, 0, 0], [1.1, 0.2, 1.1], { pitch: 90, glow: 0.4 })
    .disc(COLORS.cream, [0, 0, 0], 0.95, 0.14, { pitch: 90, glow: 0.9 })
    .add('box', color, [0, 0.6, 0], [0.26, 0.18, 0.18], { bevel: 0.06 })
    .rod(COLORS.ink, onDial(0, 0), onDial(share, 0.26), 0.08);
  for (let pip = 0; pip < DIAL.pips * share; pip++)
    brush.ball(isLate ? COLORS.berry : color, onDial(pip / DIAL.pips, 0.34), 0.15, { glow: 0.7 });
}
