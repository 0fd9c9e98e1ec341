import { transfer } from 'comlink';

function addBuffers(value: unknown, found: Set<ArrayBuffer>): Set<ArrayBuffer> {
  if (ArrayBuffer.isView(value)) found.add(value.buffer as ArrayBuffer);
  else if (typeof value === 'object' && value)
    for (const part of Object.values(value)) addBuffers(part, found);
  return found;
}

/** Copies a worker's answer in the worker, and gives the copy's buffers away, so that the page copies nothing. */
export function handOver<Answer>(answer: Answer): Answer {
  const copy = structuredClone(answer);
  return transfer(copy, [...addBuffers(copy, new Set())]);
}
