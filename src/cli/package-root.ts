import path from 'node:path';
import { fileURLToPath } from 'node:url';

// This module is two folders down both as source (src/cli) and as built (dist/cli).
const ROOT = path.resolve(path.dirname(fileURLToPath(import.meta.url)), '../..');

/** A path inside the installed package, wherever the command is run from. */
export const packagePath = (...segments: string[]): string => path.join(ROOT, ...segments);
