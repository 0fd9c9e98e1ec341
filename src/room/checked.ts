import type * as z from 'zod/mini';
import { InputError } from './input-error';

const QUOTED_CHARACTERS = 60;
const QUOTED_ITEMS = 8;

const TYPE_WORDS: Record<string, string> = {
  string: 'text',
  number: 'a number',
  boolean: 'true or false',
  array: 'a list',
  tuple: 'a list',
  object: 'an object',
};

export const fieldOf = (value: unknown, key: PropertyKey): unknown =>
  (value as Record<PropertyKey, unknown> | null)?.[key];

export const isPromise = (value: unknown): boolean => typeof fieldOf(value, 'then') === 'function';

/** The end of a message about a wrong value: "it is missing", "it is 7". */
export function describeValue(value: unknown): string {
  if (value === undefined) return 'it is missing';
  if (typeof value === 'function' || typeof value === 'symbol' || typeof value === 'bigint')
    return `it is a ${typeof value}`;
  if (isPromise(value)) return 'it is a promise, which needs an "await"';
  if (ArrayBuffer.isView(value)) return `it is a ${value.constructor.name}`;
  if (Array.isArray(value) && value.length > QUOTED_ITEMS) return `it has ${value.length} items`;
  let depth = 0;
  const shallow = (_: string, item: unknown): unknown => {
    const isBranch = item !== null && ['object', 'bigint'].includes(typeof item);
    return isBranch && depth++ > 0 ? '…' : item;
  };
  const text = typeof value === 'number' ? String(value) : JSON.stringify(value, shallow);
  return `it is ${text.length > QUOTED_CHARACTERS ? `${text.slice(0, QUOTED_CHARACTERS)}…` : text}`;
}

/** For a part of a schema that has no message of its own. */
function usualMessage(issue: z.core.$ZodRawIssue): string {
  const expected = issue.code === 'invalid_type' ? TYPE_WORDS[issue.expected] : undefined;
  return expected ? `must be ${expected}` : 'must be as Roomhop writes it';
}

/**
 * The value as its schema reads it, or an `InputError` that names the first wrong field. `subject` begins the
 * sentence, and each of the schema's messages follows a field's name: "The run's seed must be a number, but …".
 */
export function checked<Data>(subject: string, schema: z.ZodMiniType<Data>, value: unknown): Data {
  if (isPromise(value)) throw new InputError(`${subject} cannot be used: ${describeValue(value)}.`);
  const parsed = schema.safeParse(value, { error: usualMessage });
  if (parsed.success) return parsed.data;
  const [{ path, message }] = parsed.error.issues;
  const field = path.map((key) => (typeof key === 'number' ? `[${key}]` : `.${String(key)}`)).join('');
  const owner = field
    ? `${subject}${subject.endsWith('s') ? "'" : "'s"} ${field.replace(/^\./, '')}`
    : subject;
  throw new InputError(`${owner} ${message}, but ${describeValue(path.reduce(fieldOf, value))}.`);
}
