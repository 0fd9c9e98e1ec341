import { proxy, wrap } from 'comlink';
import type { Frame } from '../../room/formats/frame';
import type { LoadedRoom } from '../../room/formats/read';
import type { SampleName } from '../../room/samples';
import { failureOf } from './failure';
import type { Read } from './reader.worker';

/** Each read has a worker of its own, so that a huge file's memory is given back. */
export async function readRoomFiles(
  files: File[],
  overrides: Partial<Frame> = {},
  onProgress: (fraction: number) => void = () => undefined,
): Promise<LoadedRoom> {
  const worker = new Worker(new URL(/* webpackChunkName: "reader" */ './reader.worker', import.meta.url));
  try {
    return await Promise.race([wrap<Read>(worker)(files, overrides, proxy(onProgress)), failureOf(worker)]);
  } finally {
    worker.terminate();
  }
}

export async function readSample(name: SampleName): Promise<LoadedRoom> {
  const response = await fetch(`rooms/${name}.json`);
  if (!response.ok) throw new Error(`the sample room could not be loaded (${response.status}).`);
  return readRoomFiles([new File([await response.blob()], name)]);
}
