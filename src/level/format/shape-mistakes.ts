import type * as z from 'zod/mini';
import { quote, suggest, type Mistake } from './mistake';
import { levelSchema } from './schema';

type Path = Mistake['path'];

const TYPE_WORDS: Record<string, string> = {
  string: 'text in double quotes',
  number: 'a number',
  int: 'a whole number',
  boolean: 'true or false',
  array: 'a list in [ ]',
  tuple: 'a list of three numbers, [x, y, z]',
  object: 'an object in { }',
  record: 'an object in { }',
};

/** The keys that the schema allows in the object at `path`. */
function keysAt(schema: z.core.$ZodType, path: Path): string[] {
  const { def } = (schema as z.core.$ZodTypes)._zod;
  if (def.type === 'optional') return keysAt(def.innerType, path);
  if (def.type === 'union') return [...new Set(def.options.flatMap((option) => keysAt(option, path)))];
  if (def.type === 'array') return keysAt(def.element, path.slice(1));
  if (def.type === 'record' && path.length === 0) return [...(def.keyType._zod.values ?? [])].map(String);
  if (def.type === 'record') return keysAt(def.valueType, path.slice(1));
  if (def.type !== 'object') return [];
  return path.length === 0 ? Object.keys(def.shape) : keysAt(def.shape[path[0]], path.slice(1));
}

function subjectOf(path: Path): string {
  const last = path.at(-1);
  if (last === undefined) return 'A level';
  return typeof last === 'number' ? `Item ${last + 1} of ${quote(path.at(-2))}` : quote(last);
}

function sizeMessage(subject: string, origin: string, bound: string): string {
  if (origin === 'string') return `${subject} must be ${bound} characters long.`;
  return origin === 'array' ? `${subject} must list ${bound}.` : `${subject} must be ${bound}.`;
}

/** A count is a number or a range. The mistake is in whichever of the two was written. */
function countMessage({ input, errors }: z.core.$ZodIssueInvalidUnion, path: Path): string {
  const first = errors[Number(Array.isArray(input))]?.[0];
  const isOneNumber = first && (first.path.length > 0 || typeof input === 'number');
  return isOneNumber
    ? messageOf(first, path)
    : `${subjectOf(path)} must be a whole number, or a range such as [2, 4], not ${quote(input)}.`;
}

function messageOf(issue: z.core.$ZodIssue, path: Path): string {
  const subject = subjectOf(path);
  if (issue.input === undefined) return `${subject} is missing.`;
  switch (issue.code) {
    case 'invalid_type':
      return `${subject} must be ${TYPE_WORDS[issue.expected] ?? issue.expected}, not ${quote(issue.input)}.`;
    case 'invalid_value':
      return `${subject} cannot be ${quote(issue.input)}.${
        issue.values.length === 1
          ? ` Use ${quote(issue.values[0])}.`
          : suggest(issue.input, issue.values.map(String))
      }`;
    case 'too_big':
      return sizeMessage(subject, issue.origin, `at most ${issue.maximum}`);
    case 'too_small':
      if (issue.origin !== 'number' && issue.minimum === 1) return `${subject} must not be empty.`;
      return sizeMessage(subject, issue.origin, `at least ${issue.minimum}`);
    case 'invalid_key':
      return `The name ${messageOf(issue.issues[0], path)}`;
    case 'invalid_union':
      if (path.at(-1) === 'type') return `${subject} must be "shuttle" or "orbit".`;
      return countMessage(issue, path);
    default:
      return `${subject} is not valid.`;
  }
}

function mistakesOf(issue: z.core.$ZodIssue): Mistake[] {
  const path = issue.path as Path;
  if (issue.code !== 'unrecognized_keys') return [{ path, message: messageOf(issue, path) }];
  const allowed = keysAt(levelSchema, path);
  return issue.keys.map((key) => ({
    path: [...path, key],
    inKey: true,
    message: `${quote(key)} is not known here.${suggest(key, allowed)}`,
  }));
}

/** Where a value departs from the schema, in a designer's words. */
export function shapeMistakes(value: unknown): Mistake[] {
  const mistakes =
    levelSchema.safeParse(value, { reportInput: true }).error?.issues.flatMap(mistakesOf) ?? [];
  // A misspelt key is also a missing one; the spelling is the cause.
  const misspelt = mistakes.filter((mistake) => mistake.inKey);
  const isEcho = ({ path, message }: Mistake): boolean =>
    message.endsWith('is missing.') &&
    misspelt.some(
      (other) =>
        other.message.endsWith(`mean ${quote(path.at(-1))}?`) &&
        other.path.slice(0, -1).join() === path.slice(0, -1).join(),
    );
  return mistakes.filter((mistake) => !isEcho(mistake));
}
