import * as z from 'zod';
import { damaged } from '../errors';
import { LIMITS } from '../limits';

export type JsonObject = Record<string, unknown>;

export const vec2 = z.tuple([z.number(), z.number()]);
export const vec3 = z.tuple([z.number(), z.number(), z.number()]);
export const polygonOf = <Point extends z.ZodType>(point: Point): z.ZodArray<Point> =>
  z.array(point).max(LIMITS['corners in one polygon']);

export const isJsonObject = (value: unknown): value is JsonObject =>
  typeof value === 'object' && value !== null && !Array.isArray(value);

/** The value as the schema's type, or an error that names the first field that is wrong. */
export function parseAs<Value>(schema: z.ZodType<Value>, value: unknown): Value {
  const result = schema.safeParse(value);
  if (result.success) return result.data;
  const [{ path, message }] = result.error.issues;
  throw damaged(`${z.core.toDotPath(path) || 'its content'} is wrong (${message})`);
}

/** Bytes in a buffer of their own, so that any typed array can lie over them. */
export function decodeBase64(text: string, where: string): Uint8Array<ArrayBuffer> {
  let binary: string;
  try {
    binary = atob(text);
  } catch {
    throw damaged(`${where} is not base64`);
  }
  const bytes = new Uint8Array(binary.length);
  for (let at = 0; at < bytes.length; at++) bytes[at] = binary.charCodeAt(at);
  return bytes;
}
