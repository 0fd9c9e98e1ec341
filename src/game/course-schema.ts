import * as z from 'zod/mini';
import type { Course } from './course';
import { makePiece } from './pieces/kinds';
import { PIECE_NAMES } from './pieces/names';
import {
  AN_OBJECT,
  angle,
  between,
  coordinate,
  flag,
  name,
  number,
  point,
  side,
  wholeUpTo,
} from './run-fields';
import { RUN_LIMITS } from './run-format';
import { THEMES } from './theme';

const listOf = <Item extends z.ZodMiniType>(item: Item, most: number, what: string): z.ZodMiniArray<Item> =>
  z.array(item, `must be a list of at most ${most} ${what}`).check(z.maxLength(most));

const boxes = listOf(z.object({ min: point, max: point }, AN_OBJECT), RUN_LIMITS.pits, 'boxes');
const seconds = z.number('must be a number above 0').check(z.positive());

const timing = {
  periodS: number.check(z.refine((period) => Math.abs(period) >= 0.1, 'must be at least 0.1 seconds')),
  phase: z.optional(angle),
};

const motion = z.discriminatedUnion(
  'type',
  [
    z.object({ type: z.literal('shuttle'), by: point, ...timing }),
    z.object({ type: z.literal('orbit'), around: point, ...timing }),
  ],
  'must be a "shuttle" or an "orbit"',
);

const piece = z.pipe(
  z.object(
    {
      kind: z.enum(PIECE_NAMES, `must be one of ${PIECE_NAMES.join(', ')}`),
      solid: z.optional(flag),
      center: point,
      size: z.optional(z.tuple([side, side, side], 'must be three numbers, [width, height, depth]')),
      yaw: z.optional(angle),
      motion: z.optional(motion),
      bounceM: z.optional(between(0, 10)),
      channel: z.optional(number),
      acts: z.optional(listOf(wholeUpTo(RUN_LIMITS.acts), RUN_LIMITS.acts, 'numbers of acts')),
      holdS: z.optional(seconds),
      hits: z.optional(wholeUpTo(100)),
      legsM: z.optional(z.tuple([side, side], 'must be two numbers, [back, front]')),
      track: z.optional(z.object({ from: point, to: point }, AN_OBJECT)),
      aim: z.optional(point),
      keyId: z.optional(number),
      dueBy: z.optional(wholeUpTo(RUN_LIMITS.pieces)),
      returnY: z.optional(coordinate),
    },
    AN_OBJECT,
  ),
  z.transform(({ kind, center, solid, size, yaw, ...rest }) => {
    const usual = makePiece(kind, center, rest);
    return { ...usual, solid: solid ?? usual.solid, size: size ?? usual.size, yaw: yaw ?? usual.yaw };
  }),
);

const rules = z.object(
  {
    collectAll: z.optional(flag),
    timeLimitS: z.optional(seconds),
    lavaY: z.optional(coordinate),
    dropY: z.optional(coordinate),
    pits: z.optional(boxes),
  },
  AN_OBJECT,
);

const act = z.object(
  {
    stand: point,
    yaw: angle,
    name: z.optional(name),
    footholds: z.optional(listOf(point, RUN_LIMITS.pieces, 'points')),
    wayBack: z.optional(point),
    returnY: z.optional(coordinate),
    defeatAll: z.optional(flag),
    flood: z.optional(
      z.object({ fromY: coordinate, toY: coordinate, waitS: number, riseS: seconds }, AN_OBJECT),
    ),
    ice: z.optional(boxes),
  },
  AN_OBJECT,
);

export const courseSchema: z.ZodMiniType<Course> = z.object(
  {
    start: point,
    pieces: listOf(piece, RUN_LIMITS.pieces, 'pieces'),
    rules: z.optional(rules),
    acts: z.optional(listOf(act, RUN_LIMITS.acts, 'acts')),
    theme: z.optional(z.enum(THEMES, `must be one of ${THEMES.join(', ')}`)),
  },
  'must be an object with "start" and "pieces"',
);
