// Usage: npx tsx assets/make-hero.ts
import { writeFileSync } from 'node:fs';
import { buildHero } from './hero/build';

writeFileSync(new URL('hero.glb', import.meta.url), await buildHero());
