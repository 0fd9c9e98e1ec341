import type { Level } from '../format/schema';

/** Sets the value at a path into a level's JSON. With null, it takes that field or item out. */
export type Edit = [path: (string | number)[], value: unknown];

/** A change to a level, as words for its designer and as edits for a program. */
export interface Advice {
  words: string;
  edits: Edit[];
}

export function applyEdits(level: Level, edits: Edit[]): void {
  for (const [path, value] of edits) {
    const key = path[path.length - 1];
    const parent = path
      .slice(0, -1)
      .reduce<unknown>((part, step) => (part as Record<string, unknown>)[step], level);
    if (value !== null) (parent as Record<string, unknown>)[key] = value;
    else if (Array.isArray(parent)) parent.splice(key as number, 1);
    else delete (parent as Record<string, unknown>)[key];
  }
}
