import type { Piece } from '../../game/course';
import type { ShapeName } from '../draw/shapes';
import { COLORS, type Rgb } from '../palette';

const CHANNELS: { color: Rgb; emblem: ShapeName }[] = [
  { color: COLORS.sky, emblem: 'wedge' },
  { color: COLORS.tangerine, emblem: 'ring' },
  { color: COLORS.grape, emblem: 'box' },
  { color: COLORS.mint, emblem: 'star' },
];

/** A switch and its gates share a colour and, for those who cannot tell colours apart, an emblem. */
export const channelOf = ({ channel = 0 }: Piece): (typeof CHANNELS)[number] =>
  CHANNELS[Math.abs(Math.trunc(channel)) % CHANNELS.length];
