import { LIMITS } from '../../room/formats/limits';

/** The files of a drop. Those in a dropped folder are named by their paths within it. */
export async function droppedFiles({ items, files }: DataTransfer): Promise<File[]> {
  // A drop can be read only during its event.
  const loose = [...files];
  const entries = [...items].flatMap((item) => item.webkitGetAsEntry() ?? []);
  if (!entries.some(({ isDirectory }) => isDirectory)) return loose;
  const found: File[] = [];
  for (const entry of entries) {
    // One more than the limit is enough for the reader to refuse them.
    if (found.length > LIMITS.files) break;
    if (entry.isDirectory) entries.push(...(await entriesIn(entry as FileSystemDirectoryEntry)));
    else found.push(...(await fileOf(entry as FileSystemFileEntry)));
  }
  return found;
}

/** A browser lists a folder in batches. What it may not read is passed over. */
async function entriesIn(folder: FileSystemDirectoryEntry): Promise<FileSystemEntry[]> {
  const reader = folder.createReader();
  const entries: FileSystemEntry[] = [];
  for (;;) {
    const batch = await new Promise<FileSystemEntry[]>((resolve) =>
      reader.readEntries(resolve, () => resolve([])),
    );
    if (batch.length === 0) return entries;
    entries.push(...batch);
  }
}

const fileOf = (entry: FileSystemFileEntry): Promise<File[]> =>
  new Promise((resolve) =>
    entry.file(
      (file) => resolve([new File([file], entry.fullPath.slice(1))]),
      () => resolve([]),
    ),
  );
