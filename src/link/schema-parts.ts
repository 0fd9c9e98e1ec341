import * as z from 'zod/mini';
import { RUN_LIMITS } from '../game/run-format';

export const between = (min: number, max: number): z.ZodMiniNumber<number> =>
  z.number().check(z.gte(min), z.lte(max));

export const listOf = <Item extends z.ZodMiniType>(item: Item, most: number): z.ZodMiniArray<Item> =>
  z.array(item).check(z.maxLength(most));

export const count = z.int().check(z.gte(0));
export const name = z.string().check(z.maxLength(RUN_LIMITS.nameLength));
export const roomId = name.check(z.minLength(1));
export const measure = between(-RUN_LIMITS.coordinateM, RUN_LIMITS.coordinateM);
export const point = z.tuple([measure, measure, measure]);
export const pose = z.object({ position: point, rotation: z.tuple([measure, measure, measure, measure]) });
