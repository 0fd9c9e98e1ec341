import { expose } from 'comlink';
import type { Convention } from '../../room/formats/convention';
import { loadDraco } from '../../room/formats/draco-web';
import { readRoom, readRoomAmong, type LoadedRoom } from '../../room/formats/read';
import { InputError } from '../../room/input-error';
import { unpackCapture } from './unpack-capture';

async function bytesOf(file: File): Promise<Uint8Array> {
  try {
    return new Uint8Array(await file.arrayBuffer());
  } catch {
    throw new InputError('The file could not be read. It may have been moved or changed. Choose it again.');
  }
}

function read(
  files: File[],
  overrides: Partial<Convention>,
  onProgress: (fraction: number) => void,
): ReturnType<typeof readRoomAmong> {
  const bundled = files.map((file) => ({ path: file.name, size: file.size, load: () => bytesOf(file) }));
  return readRoomAmong(bundled, { ...overrides, onProgress, loadDraco });
}

async function readPacked(packed: Blob, name: string): Promise<LoadedRoom> {
  return readRoom(new TextEncoder().encode(await unpackCapture(packed)), { name });
}

const tasks = { read, readPacked };

export type ReaderTasks = typeof tasks;

expose(tasks);
