import * as z from 'zod/mini';
import { STEPS_PER_SECOND } from '../hero/tuning';
import { flatLength } from '../math/vector';
import type { Course, PieceKind } from './course';
import { makePiece, PIECE_KINDS } from './pieces/kinds';
import type { Run } from './run';

export const RUN_FORMAT = 1;

export const RUN_LIMITS = {
  bytes: 32 * 1024 * 1024,
  pieces: 2000,
  pits: 2000,
  hours: 3,
  coordinateM: 1_000_000,
  sizeM: 1000,
  nameLength: 200,
} as const;

const MAX_STEPS = RUN_LIMITS.hours * 3600 * STEPS_PER_SECOND;
/** A diagonal written with two decimals is let through. */
const LONGEST_STICK = 1.02;

const between = (min: number, max: number): z.ZodMiniNumber<number> =>
  z.number(`must be a number from ${min} to ${max}`).check(z.gte(min), z.lte(max));
const wholeUpTo = (max: number): z.ZodMiniNumber<number> =>
  z.int(`must be a whole number from 0 to ${max}`).check(z.gte(0), z.lte(max));

const AN_OBJECT = 'must be an object';
const flag = z.boolean('must be true or false');
const number = z.number('must be a number');
const name = z
  .string(`must be text of at most ${RUN_LIMITS.nameLength} characters`)
  .check(z.maxLength(RUN_LIMITS.nameLength));
const coordinate = between(-RUN_LIMITS.coordinateM, RUN_LIMITS.coordinateM);
const point = z.tuple([coordinate, coordinate, coordinate], 'must be three numbers, [x, y, z]');
const side = between(0, RUN_LIMITS.sizeM);
const angle = between(-1e6, 1e6);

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

const input = z
  .tuple([wholeUpTo(MAX_STEPS), number, number, wholeUpTo(3)], 'must be four numbers, [steps, x, z, buttons]')
  .check(
    z.refine(([, x, y]) => flatLength(x, y) <= LONGEST_STICK, 'must have a stick (x, z) of length at most 1'),
  );

const shot = z.tuple(
  [wholeUpTo(MAX_STEPS), coordinate, coordinate, coordinate, coordinate, coordinate, coordinate],
  'must be seven numbers: a step, a point and a direction',
);

export const assistsSchema = z.object(
  { noHazards: z.optional(flag), timeScale: z.optional(between(0.1, 1)) },
  AN_OBJECT,
);

export const runSchema: z.ZodMiniType<Run> = z.object(
  {
    format: z.literal(RUN_FORMAT, `must be ${RUN_FORMAT}`),
    level: z.optional(name),
    seed: z.optional(number),
    room: z.optional(z.object({ name: z.optional(name), fingerprint: z.optional(name) }, AN_OBJECT)),
    assists: z.optional(assistsSchema),
    seconds: z.optional(number),
    course: courseSchema,
    inputs: z
      .array(input, 'must be a list of [steps, x, z, buttons]')
      .check(
        z.refine(
          (inputs) => inputs.reduce((sum, [steps]) => sum + steps, 0) <= MAX_STEPS,
          `must last at most ${RUN_LIMITS.hours} hours (${MAX_STEPS} steps)`,
        ),
      ),
    shots: z.optional(z.array(shot, 'must be a list of shots')),
  },
  'must be an object with "format", "course" and "inputs"',
);
