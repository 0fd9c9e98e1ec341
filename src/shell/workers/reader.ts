import { proxy, wrap, type Remote } from 'comlink';
import type { Convention } from '../../room/formats/convention';
import type { LoadedRoom } from '../../room/formats/read';
import { packedSampleUrl, type SampleName } from '../../room/samples';
import { failureOf } from './failure';
import type { ReaderTasks } from './reader.worker';

/** Each read has a worker of its own, so that a huge file's memory is given back. */
async function inWorker<Result>(job: (tasks: Remote<ReaderTasks>) => Promise<Result>): Promise<Result> {
  const worker = new Worker(new URL(/* webpackChunkName: "reader" */ './reader.worker', import.meta.url));
  try {
    return await Promise.race([job(wrap<ReaderTasks>(worker)), failureOf(worker)]);
  } finally {
    worker.terminate();
  }
}

/** Reads the scan among these files. `path` is the name of the one that it was. */
export function readRoomFiles(
  files: File[],
  overrides: Partial<Convention> = {},
  onProgress: (fraction: number) => void = () => undefined,
): Promise<LoadedRoom & { path: string }> {
  return inWorker((tasks) => tasks.read(files, overrides, proxy(onProgress)));
}

export async function readSample(name: SampleName): Promise<LoadedRoom> {
  const response = await fetch(packedSampleUrl(name));
  if (!response.ok) throw new Error(`the sample room could not be loaded (${response.status}).`);
  const packed = await response.blob();
  return inWorker((tasks) => tasks.readPacked(packed, name));
}
