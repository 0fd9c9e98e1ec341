import type { Theme } from '../../game/theme';
import type { Finish } from '../draw/brush';
import type { Scenery } from '../draw/landscape';
import { COLORS, rgbOf, type Rgb } from '../palette';
import { FROST, FLOOD, MEADOW, NIGHT, type Trimmings } from './trimmings';

/** What the pieces are made of in one theme. A kind's own colour and shape stay, so that it is known anywhere. */
export interface Style extends Trimmings {
  /** The top of a platform that stays put. Left out, it is the kind's own colour. */
  ground?: Rgb;
  inlay: Finish['inlay'];
  /** What lies under the top of every platform. */
  base: Rgb;
  wood: Rgb;
  post: Rgb;
  rope: Rgb;
  stem: Rgb;
  leaves: [Rgb, Rgb, Rgb];
  /** The two kinds of stone in an opening's frame. */
  stones: [Rgb, Rgb];
  scenery: Scenery;
}

const MEADOW_STYLE: Style = {
  ...MEADOW,
  // A green top would vanish against the grass on the floor.
  ground: COLORS.rose,
  inlay: 'spotted',
  base: rgbOf('#b9794a'),
  wood: COLORS.biscuit,
  post: rgbOf('#a9683f'),
  rope: rgbOf('#ffe9b8'),
  stem: rgbOf('#3f9140'),
  leaves: [COLORS.leaf, rgbOf('#36ad57'), rgbOf('#a3e356')],
  stones: [COLORS.cream, rgbOf('#f0b97e')],
  scenery: {
    zenith: rgbOf('#3fa4ff'),
    horizon: rgbOf('#d9f4ff'),
    orb: rgbOf('#fff09a'),
    far: rgbOf('#93a6ee'),
    middle: rgbOf('#9be07a'),
    near: rgbOf('#3fb25c'),
    trees: rgbOf('#36a65e'),
    climate: 'mild',
  },
};

const STYLES: Record<Theme, Style> = {
  meadow: MEADOW_STYLE,
  frost: {
    ...FROST,
    // Ice slides, so nothing that grips is blue or glossy.
    ground: rgbOf('#17a07c'),
    inlay: 'knitted',
    base: rgbOf('#a9683f'),
    wood: rgbOf('#d9965a'),
    post: rgbOf('#e8504f'),
    rope: rgbOf('#ffb62e'),
    stem: rgbOf('#1f6f68'),
    leaves: [rgbOf('#2aa585'), rgbOf('#1b8577'), rgbOf('#d9f6ff')],
    stones: [rgbOf('#e4f6ff'), rgbOf('#4fa8f0')],
    scenery: {
      zenith: rgbOf('#4a56c9'),
      horizon: rgbOf('#ffd3e6'),
      orb: rgbOf('#fffbe8'),
      far: rgbOf('#7c8fe0'),
      middle: rgbOf('#f4f8ff'),
      near: rgbOf('#a9c8fa'),
      trees: rgbOf('#23867f'),
      climate: 'wintry',
    },
  },
  flood: {
    ...FLOOD,
    ground: rgbOf('#f5c583'),
    inlay: 'planked',
    base: rgbOf('#a9683f'),
    wood: rgbOf('#f5c583'),
    post: rgbOf('#2f7fd0'),
    rope: COLORS.cream,
    stem: rgbOf('#14857c'),
    leaves: [rgbOf('#25c9a0'), rgbOf('#12a5a0'), rgbOf('#8be58a')],
    stones: [COLORS.cream, COLORS.coral],
    scenery: {
      zenith: rgbOf('#ff8f8f'),
      horizon: rgbOf('#ffe9a8'),
      orb: rgbOf('#fffbe0'),
      far: rgbOf('#a873c4'),
      middle: rgbOf('#4fd3de'),
      near: rgbOf('#1d82d6'),
      trees: COLORS.cream,
      climate: 'sea',
    },
  },
  night: {
    ...NIGHT,
    ground: rgbOf('#5a63e6'),
    inlay: 'starry',
    base: rgbOf('#b9a8ff'),
    wood: rgbOf('#b39cf5'),
    post: rgbOf('#6a55c9'),
    rope: rgbOf('#ffe28a'),
    stem: rgbOf('#5a4fc4'),
    leaves: [rgbOf('#4fc3e8'), rgbOf('#6f86f5'), rgbOf('#8ff5d9')],
    stones: [rgbOf('#c9bcff'), rgbOf('#7a66dd')],
    scenery: {
      zenith: rgbOf('#17124a'),
      horizon: rgbOf('#8a5fd0'),
      orb: rgbOf('#fff2b0'),
      far: rgbOf('#4a3ba0'),
      middle: rgbOf('#34429e'),
      near: rgbOf('#1b2466'),
      trees: rgbOf('#1d1d5e'),
      climate: 'dark',
    },
  },
};

/** A level with no theme has plain toys, and the meadow's plants and hills. */
const PLAIN: Style = {
  ...MEADOW_STYLE,
  ground: undefined,
  base: COLORS.cream,
  trimDeck: undefined,
  dressFoe: undefined,
};

export const styleOf = (theme?: Theme): Style => (theme ? STYLES[theme] : PLAIN);
