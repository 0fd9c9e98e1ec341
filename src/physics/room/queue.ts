import type { Vec3 } from '../../math/vector';

/** Work that is done in slices, each well under a millisecond. */
interface Task {
  /** Whether nothing stands in this part of the room yet. */
  readonly isNeverBuilt: boolean;
  /** Points of the room that it is about. */
  readonly places: Vec3[];
  /** The frame on which it was asked for. */
  readonly since: number;
  /** Does one slice, and says whether that was the last. */
  run(): boolean;
}

export interface Budget {
  budgetMs: number;
  /** A clock in milliseconds. */
  now: () => number;
  /** Where the hero is. */
  near: Vec3;
}

/** Waiting brings a task nearer, so a busy part of the room cannot starve a far one. */
const NEARER_PER_FRAME_M = 0.02;

function rankOf({ places, since }: Task, near: Vec3): number {
  let least = Infinity;
  for (const place of places) {
    const x = place[0] - near[0];
    const y = place[1] - near[1];
    const z = place[2] - near[2];
    least = Math.min(least, x * x + y * y + z * z);
  }
  return Math.sqrt(least) + since * NEARER_PER_FRAME_M;
}

/** Tasks in the order: never built, nearest, oldest. */
export class TaskQueue {
  frame = 0;
  private readonly neverBuilt = new Set<Task>();
  private readonly others = new Set<Task>();

  get size(): number {
    return this.neverBuilt.size + this.others.size;
  }

  add(task: Task): void {
    (task.isNeverBuilt ? this.neverBuilt : this.others).add(task);
  }

  /** Always does one slice, and stops when another as long as the longest so far would not fit. */
  work({ budgetMs, now, near }: Budget): void {
    this.frame++;
    let time = now();
    const deadline = time + budgetMs;
    let longestMs = 0;
    while (this.size > 0) {
      this.runSlice(this.mostUrgent(near));
      const before = time;
      time = now();
      longestMs = Math.max(longestMs, time - before);
      if (time + longestMs > deadline) return;
    }
  }

  finish(): void {
    while (this.size > 0) for (const task of this.urgent) while (!this.runSlice(task));
  }

  clear(): void {
    this.neverBuilt.clear();
    this.others.clear();
  }

  get hasNeverBuilt(): boolean {
    return this.neverBuilt.size > 0;
  }

  private get urgent(): Set<Task> {
    return this.hasNeverBuilt ? this.neverBuilt : this.others;
  }

  private mostUrgent(near: Vec3): Task {
    let [best] = this.urgent;
    let bestRank = Infinity;
    for (const task of this.urgent) {
      const rank = rankOf(task, near);
      if (rank >= bestRank) continue;
      best = task;
      bestRank = rank;
    }
    return best;
  }

  private runSlice(task: Task): boolean {
    const isDone = task.run();
    if (isDone) (task.isNeverBuilt ? this.neverBuilt : this.others).delete(task);
    return isDone;
  }
}
