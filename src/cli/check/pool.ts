import { once } from 'node:events';
import { Worker } from 'node:worker_threads';
import type { Room } from '../../room/room';
import { createChecker, type Case, type Verdict } from './case';
import type { Request } from './worker';

interface Lane {
  check: (each: Case) => Promise<Verdict>;
  close?: () => Promise<unknown>;
}

function threadLane(): Lane {
  // Webpack builds ./worker.ts under this name, beside the command.
  const worker = new Worker(new URL('check-worker.js', import.meta.url));
  let sent: Room | undefined;
  return {
    async check(each) {
      worker.postMessage({ ...each, room: each.room === sent ? undefined : each.room } satisfies Request);
      sent = each.room;
      return (await once(worker, 'message'))[0] as Verdict;
    },
    close: () => worker.terminate(),
  };
}

/** Each new room costs a lane a survey, so a lane keeps to its room, and then joins the one with most left for each lane. */
function nextQueue(queues: number[][], taken: number[][]): number[] {
  const share = (queue: number[]): number =>
    queue.length / (1 + taken.filter((each) => each === queue).length);
  return queues.reduce((best, queue) => (share(queue) > share(best) ? queue : best));
}

/** Checks every case, `jobs` at a time. Verdicts arrive in any order, each with its case's index. */
export async function checkCases(
  cases: Case[],
  jobs: number,
  onVerdict: (index: number, verdict: Verdict) => void,
): Promise<void> {
  const rooms = [...new Set(cases.map((each) => each.room))];
  const queues = rooms.map((room) => cases.flatMap((each, index) => (each.room === room ? [index] : [])));
  const lanes: Lane[] = Array.from({ length: Math.min(jobs, cases.length) - 1 }, threadLane);
  const taken: number[][] = [];
  const drain = async (lane: Lane, at: number): Promise<void> => {
    for (;;) {
      if (!taken[at]?.length) taken[at] = nextQueue(queues, taken);
      const index = taken[at].shift();
      if (index === undefined) return;
      onVerdict(index, await lane.check(cases[index]));
    }
  };
  // With threads, this one only hands out cases, so that none of them waits for it.
  lanes.push(lanes.length > 0 ? threadLane() : { check: await createChecker() });
  try {
    await Promise.all(lanes.map(drain));
  } finally {
    for (const lane of lanes) await lane.close?.();
  }
}
