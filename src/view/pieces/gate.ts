import { distance, flatDistance, raise, type Vec3 } from '../../math/vector';
import { STEPS_PER_SECOND } from '../../hero/tuning';
import { smooth } from '../draw/ease';
import { COLORS } from '../palette';
import { channelOf, countdownOf, drawStopwatch } from './channel';
import { ON_A_CHANNEL } from './face';
import { cellsAlong, SIDES } from './layout';
import { BOX_SHADOW, type Look, type Sitting } from './look';
import { PACE, sketched } from './sketch';

const OPEN_S = 0.6;
const SHUT_S = 0.15;
const BAR_GAP_M = 0.065;
/** A small gate has thinner rails, so that what it shuts in can be seen. */
const RAIL = { mostM: 0.036, share: 0.07 };
const CAGE_M = 0.6;
/** Over the gate's foot, and clear of the hero's ears. */
const STOPWATCH_M = 0.38;

/** The gates of one cage share a stopwatch, which the first of them shows. */
const isFirstOfCage = ({ piece, pieces, state }: Sitting): boolean =>
  piece ===
  pieces.find(
    ({ kind, channel, center }, index) =>
      kind === piece.kind &&
      channel === piece.channel &&
      state?.pieces[index]?.status !== 'away' &&
      distance(center, piece.center) < CAGE_M,
  );

const isLid = (size: Vec3): boolean => size[1] < Math.min(size[0], size[2]);

const openShare = (status: Sitting['status'], age: number): number =>
  status === 'gone' ? smooth(age / OPEN_S) : 1 - smooth(age / SHUT_S);

/** The share of its full height that something standing on a foot can have, under the lid of any cage that it is in. */
export function shareUnderLid({ pieces, state }: Sitting, foot: Vec3, fullHeightM: number): number {
  for (let index = 0; index < pieces.length; index++) {
    const { kind, center, size } = pieces[index];
    if (kind !== 'gate' || !isLid(size) || flatDistance(center, foot) > size[0] / 2) continue;
    const now = state?.pieces[index];
    const share = (center[1] - size[1] / 2 - foot[1]) / fullHeightM;
    if (now?.status === 'away' || share <= 0 || share >= 1) continue;
    const isOpen = state && now?.status === 'gone';
    return isOpen
      ? share + (1 - share) * openShare('gone', (state.step - now.since) / STEPS_PER_SECOND)
      : share;
  }
  return 1;
}

const drawBars = sketched(PACE.still, ({ brush, piece, status, age }) => {
  const [x, y, z] = piece.size;
  const open = openShare(status, age);
  const isLevel = isLid(piece.size);
  const [width, whole, depth] = isLevel ? [x, z, y] : [Math.max(x, z), y, Math.min(x, z)];
  const { color, emblem } = channelOf(piece);
  const height = whole * (1 - open);
  const rail = Math.min(RAIL.mostM, RAIL.share * width);
  const lock = Math.min(0.14, 0.36 * width, 0.5 * height);
  const finish = { bevel: 0.012 };
  brush.turn(isLevel ? { pitch: 90 } : { yaw: z > x ? 90 : 0 }).move([0, (height - whole) / 2, 0]);
  for (const side of SIDES) {
    brush
      .add('box', color, [(side * (width - rail)) / 2, 0, 0], [rail, height, depth], finish)
      .add('box', color, [0, (side * (height - rail)) / 2, 0], [width - rail, rail, 0.9 * depth], finish);
  }
  for (const bar of cellsAlong(width - 2 * rail, BAR_GAP_M, 24))
    brush.add('rod', COLORS.cream, [bar, 0, 0], [0.45 * rail, height - rail, 0.45 * rail]);
  brush.turn({ pitch: 90 }).disc(color, [0, 0, 0], lock, depth, finish);
  for (const side of SIDES)
    brush.add(emblem, COLORS.cream, [0, (side * depth) / 2, 0], [0.55 * lock, 0.016, 0.55 * lock], {
      glow: 0.5,
    });
});

/** Bars that a player can see through, locked by its switch's emblem. It slides away when opened, and shows the time that it has left. */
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
    const open = openShare(status, age);
    const countdown = countdownOf(sitting);
    if (countdown && isFirstOfCage(sitting))
      drawStopwatch(sitting, raise(center, Math.max(0, STOPWATCH_M - piece.size[1] / 2)), open, countdown);
    if (open >= 1) return;
    brush.place(center, yaw);
    drawBars(sitting);
  },
};
