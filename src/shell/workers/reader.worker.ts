import { expose } from 'comlink';
import type { Convention } from '../../room/formats/convention';
import { loadDraco } from '../../room/formats/draco-web';
import { checkFileSize } from '../../room/formats/limits';
import { readRoom, type LoadedRoom } from '../../room/formats/read';
import { unpackCapture } from './unpack-capture';

async function bytesOf(file: File): Promise<Uint8Array> {
  checkFileSize(file.size);
  return new Uint8Array(await file.arrayBuffer());
}

/** The first file is the room. The others are what a .gltf may refer to. */
async function read(
  [file, ...others]: File[],
  overrides: Partial<Convention>,
  onProgress: (fraction: number) => void,
): Promise<LoadedRoom> {
  const loadSibling = async (path: string): Promise<Uint8Array | undefined> => {
    const sibling = others.find(({ name }) => name === path.split('/').at(-1));
    return sibling && bytesOf(sibling);
  };
  return readRoom(await bytesOf(file), { ...overrides, name: file.name, onProgress, loadDraco, loadSibling });
}

async function readPacked(packed: Blob, name: string): Promise<LoadedRoom> {
  return readRoom(new TextEncoder().encode(await unpackCapture(packed)), { name });
}

const tasks = { read, readPacked };

export type ReaderTasks = typeof tasks;

expose(tasks);
