import type { ReadOptions } from './format';

export const fileNameOf = (path: string): string => path.split(/[\\/]/).at(-1) ?? '';
export const folderOf = (path: string): string => path.slice(0, path.length - fileNameOf(path).length);

/** A name from a file, safe to put in a message. */
export const quoted = (name: string): string => JSON.stringify(name.slice(0, 200));

/**
 * The path without its dots, or nothing if it leads out of its folder. A scan from a stranger must not make us
 * fetch from the network, or read from elsewhere on the disk.
 */
export function insidePath(path: string): string | undefined {
  if (/^([a-z][a-z\d+.-]*:|[\\/])|\0/i.test(path)) return undefined;
  const steps: string[] = [];
  for (const step of path.split(/[\\/]/)) {
    if (step === '..' && steps.pop() === undefined) return undefined;
    if (!['', '.', '..'].includes(step)) steps.push(step);
  }
  return steps.join('/');
}

/** Exporters often write the path that a texture had on their own disk, so its bare name is tried too. */
export async function loadNamed(path: string, { loadSibling }: ReadOptions): Promise<Uint8Array | undefined> {
  const name = fileNameOf(path);
  for (const tried of new Set([path, name, `textures/${name}`].map(insidePath))) {
    const bytes = tried && (await loadSibling?.(tried));
    if (bytes) return bytes;
  }
  return undefined;
}
