import { toJSONSchema } from 'zod/mini';
import { levelSchema } from './schema';

/** The level format as JSON Schema. The last two keys tell VS Code to accept what the reader accepts. */
export function levelJsonSchema(): object {
  const schema = toJSONSchema(levelSchema, { target: 'draft-7' });
  return { title: 'Roomhop level', ...schema, allowComments: true, allowTrailingCommas: true };
}
