import { rename, rm, stat, writeFile } from 'node:fs/promises';
import path from 'node:path';
import { fileError } from './room-file';

/** By identity on the disk, which sees through links and other spellings of a path. */
export async function isSameFile(...files: [string, string]): Promise<boolean> {
  const [first, second] = await Promise.all(
    files.map((file) => stat(file, { bigint: true }).catch(() => undefined)),
  );
  return first !== undefined && first.dev === second?.dev && first.ino === second.ino;
}

/** The file appears complete or not at all, and an older one stays until then. */
export async function writeWhole(file: string, bytes: Uint8Array): Promise<void> {
  const draft = path.join(path.dirname(file), `.roomhop-${process.pid}.part`);
  try {
    // A pipe or a device must be written to, not replaced.
    const existing = await stat(file).catch(() => undefined);
    if (existing && !existing.isFile()) return await writeFile(file, bytes);
    await writeFile(draft, bytes, { flush: true });
    await rename(draft, file);
  } catch (error) {
    await rm(draft, { force: true }).catch(() => undefined);
    throw fileError(file, error, {
      ENOENT: 'Its folder does not exist. Make the folder, or choose another.',
    });
  }
}
