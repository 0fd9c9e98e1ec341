// What the exports' options may be. As in JavaScript at large, one that is null or unknown is passed over.
import * as z from 'zod/mini';
import { angle, coordinate, between, flag, point } from '../game/run-fields';
import type { FitOptions } from '../level/fit-level';
import { pin } from '../level/format/schema';
import type { Head } from '../math/pose';
import type { Vec3 } from '../math/vector';
import { checked, isPromise } from '../room/checked';
import { SCALES, UNITS, UP_AXES } from '../room/formats/convention';
import type { ReadOptions } from '../room/formats/format';
import { DEFAULT_SCAN_SETTINGS, type ScanOptions } from '../survey/scan';

/** A head, or `[x, y, z, yaw]`, or the same as `--head` takes it. Left out, the yaw is 0. */
export type HeadLike = Head | [...Vec3, yaw?: number] | string;

export type SurveyOptions = Omit<ScanOptions, 'head'> & { head?: HeadLike };
export type LooseFitOptions = Omit<Partial<FitOptions>, 'head'> & { head?: HeadLike };

/** An option that is added without a check does not compile. */
type Checks<Options> = Record<keyof Options, z.ZodMiniType> & Record<string, z.ZodMiniType>;

const reading = (convert: (value: unknown) => unknown, schema: z.ZodMiniType): z.ZodMiniType =>
  // Zod would wait for a promise, where it should refuse one.
  z.pipe(
    z.transform((value) => (isPromise(value) ? null : convert(value))),
    schema,
  );

/** Numbers often come as text, from a command line or an address. */
const toNumber = (value: unknown): unknown =>
  typeof value === 'string' && value.trim() ? Number(value) : value;

function toList(value: unknown): unknown {
  if (typeof value === 'string') return value.split(',').map(toNumber);
  return ArrayBuffer.isView(value) ? Array.from(value as Float32Array) : value;
}

function toHead(value: unknown): unknown {
  const list = toList(value);
  return Array.isArray(list) && list.length <= 4
    ? { position: list.slice(0, 3), yaw: list[3] as unknown }
    : value;
}

const headFields = z.object({ position: reading(toList, point), yaw: z._default(angle, 0) });

const head = z.pipe(
  z.custom(
    (value) => headFields.safeParse(toHead(value)).success,
    'must be { position: [x, y, z], yaw } or [x, y, z, yaw]',
  ),
  z.transform((value) => headFields.parse(toHead(value))),
);

const oneOf = (words: string[]): z.ZodMiniType =>
  reading(
    (value) => (typeof value === 'string' ? value.trim().toLowerCase() : value),
    z.enum(words, `must be one of ${words.join(', ')}`),
  );

const callback = z.custom((value) => typeof value === 'function', 'must be a function');
const area = z.optional(
  z.custom((value) => typeof value === 'number' && value >= 0, 'must be a number of 0 or more'),
);

function optionsOf<Options>(checks: Checks<Options>): (given: unknown) => Options {
  const schema = z.partial(z.object(checks, 'must be an object'));
  const withoutNulls = (given: unknown): unknown =>
    Object.prototype.toString.call(given) === '[object Object]'
      ? Object.fromEntries(Object.entries(given as object).filter(([, value]) => (value ?? null) !== null))
      : given;
  return (given) => checked('The options', schema, withoutNulls(given ?? {})) as Options;
}

export const readOptions = optionsOf<ReadOptions>({
  name: z.string(),
  up: oneOf(UP_AXES),
  unit: oneOf(UNITS),
  scale: reading(toNumber, between(SCALES.least, SCALES.most)),
  colors: flag,
  onProgress: callback,
  loadDraco: callback,
  loadSibling: callback,
});

export const surveyOptions = optionsOf<ScanOptions>({
  head,
  settings: z.object(Object.fromEntries(Object.keys(DEFAULT_SCAN_SETTINGS).map((name) => [name, area]))),
});

export const fitOptions = optionsOf<Partial<FitOptions>>({
  seed: reading(toNumber, z.number()),
  start: reading(toList, point),
  head,
  seated: flag,
  advises: flag,
  bounds: z
    .array(z.tuple([coordinate, coordinate], 'must be two numbers, [x, z]'))
    .check(z.minLength(3, 'must be the corners of a polygon, three or more')),
  pins: z.record(
    z.string(),
    z.partial(z.object({ ...pin.shape, position: point, yaw: z.optional(angle) }), { at: true }),
  ),
  onProgress: callback,
});
