// One USD file, as both its text form and its binary form give it.

/** Names a file, a place in a file, or both. */
export interface Link {
  asset?: string;
  path?: string;
}

/** Vectors, matrices and lists of them are all flat runs of numbers. A quaternion has its real part first. */
export type Numbers = Float64Array | Float32Array | Int32Array | Uint32Array;
export type Value = number | string | Numbers | Link | Map<string, Value> | Value[] | null;

export interface Fields {
  get: (name: string) => Value | undefined;
}

/**
 * The fields of each thing, by its path. "/" is the file, "/Room/Wall" a prim, "/Room/Wall.points" a property,
 * and "/Room/{style=plain}" a variant.
 */
export type Layer = Map<string, Fields>;

/** The values of the field "specifier". */
export const SPECIFIERS = ['def', 'over', 'class'];

export const childPath = (parent: string, name: string): string => `${parent === '/' ? '' : parent}/${name}`;

export const listOf = (value: Value | undefined): Value[] =>
  Array.isArray(value) ? value : value === undefined || value === null ? [] : [value];

export const wordsOf = (value: Value | undefined): string[] =>
  listOf(value).filter((item) => typeof item === 'string');

export const numbersOf = (value: Value | undefined): Numbers | undefined =>
  ArrayBuffer.isView(value) ? value : typeof value === 'number' ? Float64Array.of(value) : undefined;

export const linksOf = (value: Value | undefined): Link[] =>
  listOf(value).filter(
    (item): item is Link => typeof item === 'object' && item !== null && ('asset' in item || 'path' in item),
  );

export const entryOf = (value: Value | undefined, key: string): Value | undefined =>
  value instanceof Map ? value.get(key) : undefined;
