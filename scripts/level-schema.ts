// Writes levels/level.schema.json, which text editors use to complete and check levels.
import { writeFileSync } from 'node:fs';
import { levelJsonSchema } from '../src/level/format/json-schema';

writeFileSync(
  new URL('../levels/level.schema.json', import.meta.url),
  `${JSON.stringify(levelJsonSchema(), null, 2)}\n`,
);
