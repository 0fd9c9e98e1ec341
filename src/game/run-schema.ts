import * as z from 'zod/mini';
import { STEPS_PER_SECOND } from '../hero/tuning';
import { flatLength } from '../math/vector';
import { FIRST_RULES_VERSION, RULES_VERSION } from '../room/rules-version';
import { courseSchema } from './course-schema';
import { AN_OBJECT, between, coordinate, flag, name, number, wholeUpTo } from './run-fields';
import { RUN_FORMAT, RUN_LIMITS, type Run } from './run-format';

const MAX_STEPS = RUN_LIMITS.hours * 3600 * STEPS_PER_SECOND;
/** A diagonal written with two decimals is let through. */
const LONGEST_STICK = 1.02;

const input = z
  .tuple([wholeUpTo(MAX_STEPS), number, number, wholeUpTo(3)], 'must be four numbers, [steps, x, z, buttons]')
  .check(
    z.refine(([, x, y]) => flatLength(x, y) <= LONGEST_STICK, 'must have a stick (x, z) of length at most 1'),
  );

const shot = z.tuple(
  [wholeUpTo(MAX_STEPS), coordinate, coordinate, coordinate, coordinate, coordinate, coordinate],
  'must be seven numbers: a step, a point and a direction',
);

const A_HAND = 'must be [step, hand] or [step, hand, x, y, z, ...], where hand is 0 or 1';

const hand = z
  .tuple(
    [wholeUpTo(MAX_STEPS), z.literal([0, 1], 'must be 0 for the left hand or 1 for the right')],
    coordinate,
    A_HAND,
  )
  .check(z.refine((row) => row.length === 2 || row.length >= 5, A_HAND));

export const assistsSchema = z.object(
  { noHazards: z.optional(flag), timeScale: z.optional(between(0.1, 1)) },
  AN_OBJECT,
);

export const rulesVersion = z
  .int(`must be a whole number from ${FIRST_RULES_VERSION} to ${RULES_VERSION}`)
  .check(z.gte(FIRST_RULES_VERSION), z.lte(RULES_VERSION));

export const runSchema: z.ZodMiniType<Run> = z.object(
  {
    format: z.literal([1, RUN_FORMAT], `must be 1 or ${RUN_FORMAT}`),
    rulesVersion: z.optional(rulesVersion),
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
    hands: z.optional(z.array(hand, 'must be a list of hands')),
  },
  'must be an object with "format", "course" and "inputs"',
);
