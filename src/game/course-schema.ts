import * as z from 'zod/mini';
import type { Course, PieceKind } from './course';
import { makePiece, PIECE_KINDS } from './pieces/kinds';
import { AN_OBJECT, angle, between, coordinate, flag, number, point, side } from './run-fields';
import { RUN_LIMITS } from './run-format';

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

const KINDS = Object.keys(PIECE_KINDS) as PieceKind[];

const piece = z.pipe(
  z.object(
    {
      kind: z.enum(KINDS, `must be one of ${KINDS.join(', ')}`),
      solid: z.optional(flag),
      center: point,
      size: z.optional(z.tuple([side, side, side], 'must be three numbers, [width, height, depth]')),
      yaw: z.optional(angle),
      motion: z.optional(motion),
      bounceM: z.optional(between(0, 10)),
      channel: z.optional(number),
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
    timeLimitS: z.optional(z.number('must be a number above 0').check(z.positive())),
    lavaY: z.optional(coordinate),
    dropY: z.optional(coordinate),
    pits: z.optional(
      z
        .array(
          z.object({ min: point, max: point }, AN_OBJECT),
          `must be a list of at most ${RUN_LIMITS.pits} boxes`,
        )
        .check(z.maxLength(RUN_LIMITS.pits)),
    ),
  },
  AN_OBJECT,
);

export const courseSchema: z.ZodMiniType<Course> = z.object(
  {
    start: point,
    pieces: z
      .array(piece, `must be a list of at most ${RUN_LIMITS.pieces} pieces`)
      .check(z.maxLength(RUN_LIMITS.pieces)),
    rules: z.optional(rules),
  },
  'must be an object with "start" and "pieces"',
);
