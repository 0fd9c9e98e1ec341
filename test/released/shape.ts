/** Every field of a value, as `path: type`. A list's items share the path `list[]`; null is a type. */
export function fieldsOf(value: unknown, path = ''): string[] {
  if (ArrayBuffer.isView(value)) return [`${path}: ${value.constructor.name}`];
  if (value === undefined) return [];
  if (value === null || typeof value !== 'object')
    return [`${path}: ${value === null ? 'null' : typeof value}`];
  const fields = Array.isArray(value)
    ? [`${path}: list`, ...value.flatMap((item) => fieldsOf(item, `${path}[]`))]
    : Object.entries(value).flatMap(([key, item]) => fieldsOf(item, `${path}.${key}`));
  return [...new Set(fields)];
}

type Observed = Record<string, string[] | undefined>;

/** What was released and is now gone, or has another type. Anything new is welcome. */
export const missingFrom = (now: Observed, released: Observed) =>
  Object.entries(released).flatMap(([subject, facts]) =>
    facts!.filter((fact) => !now[subject]?.includes(fact)).map((fact) => `${subject}: ${fact}`),
  );
