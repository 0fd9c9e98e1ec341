// The kinds of value in a run's file. Each message follows a field's name: "seed must be a number".
import * as z from 'zod/mini';
import { RUN_LIMITS } from './run-format';

export const between = (min: number, max: number): z.ZodMiniNumber<number> =>
  z.number(`must be a number from ${min} to ${max}`).check(z.gte(min), z.lte(max));
export const wholeUpTo = (max: number): z.ZodMiniNumber<number> =>
  z.int(`must be a whole number from 0 to ${max}`).check(z.gte(0), z.lte(max));

export const AN_OBJECT = 'must be an object';
export const flag = z.boolean('must be true or false');
export const number = z.number('must be a number');
export const name = z
  .string(`must be text of at most ${RUN_LIMITS.nameLength} characters`)
  .check(z.maxLength(RUN_LIMITS.nameLength));
export const coordinate = between(-RUN_LIMITS.coordinateM, RUN_LIMITS.coordinateM);
export const point = z.tuple([coordinate, coordinate, coordinate], 'must be three numbers, [x, y, z]');
export const side = between(0, RUN_LIMITS.sizeM);
export const angle = between(-1e6, 1e6);
