import { signal } from '@preact/signals';
import type { Activity } from './activity';
import type { Menus } from './menus';
import type { Notice, Notices } from './notices';
import { Waiting } from './waiting';

const STARTING: Activity = { phase: 'title', update: () => ({}) };

/** Stops work whose player has cancelled it or gone elsewhere. */
class Abandoned extends Error {}

/** Slow work on the way to another activity. The steps that change anything throw if nobody waits for it any more. */
export interface Attempt {
  describe(title: string, line?: string): void;
  readonly onProgress: (fraction: number) => void;
  throwIfAbandoned(): void;
  nextFrame(): Promise<void>;
  /** Replaces what the player goes back to if the rest of the work fails, or if there is no more. */
  fallBackTo(start: () => Activity): void;
  switchTo(start: () => Activity): void;
}

/** Runs exactly one activity, and changes it at once or after slow work. Work that fails leaves things as they were. */
export class Director {
  private readonly front = signal(STARTING);
  /** What the player is doing, apart from any wait that is in front of it. */
  private settled = STARTING;

  constructor(
    private readonly menus: Menus,
    private readonly notices: Notices,
  ) {}

  get activity(): Activity {
    return this.front.value;
  }

  /** `start` is called after the old activity has left, so that the two never hold the same thing. */
  switchTo(start: () => Activity): void {
    this.settle(start);
    this.show(this.settled);
  }

  /** `remedy` may offer a way out of the error with that message. */
  attempt(
    title: string,
    work: (attempt: Attempt) => Promise<void>,
    remedy?: (message: string) => Notice['action'],
  ): void {
    const stop = (): void => {
      if (this.front.peek() === waiting) this.show(this.settled);
    };
    const waiting = new Waiting(title, stop, () => this.settled.interrupt?.());
    waiting.interrupt();
    this.show(waiting);
    work(this.attemptBehind(waiting))
      .catch((error: unknown) => {
        if (!(error instanceof Abandoned)) this.notices.report(error, remedy?.(String(error)));
      })
      .finally(stop);
  }

  private attemptBehind(waiting: Waiting): Attempt {
    const throwIfAbandoned = (): void => {
      if (this.front.peek() !== waiting) throw new Abandoned();
    };
    return {
      describe: (title, line = '') => void Object.assign(waiting, { title, line, progress: 0 }),
      onProgress: (fraction) => void (waiting.progress = fraction),
      throwIfAbandoned,
      nextFrame: () => (throwIfAbandoned(), waiting.nextFrame()),
      fallBackTo: (start) => (throwIfAbandoned(), this.settle(start)),
      switchTo: (start) => (throwIfAbandoned(), this.switchTo(start)),
    };
  }

  private settle(start: () => Activity): void {
    const old = this.settled;
    old.leave?.();
    const next = (this.settled = start());
    for (const each of [old, old.returnsTo]) if (each !== next && each !== next.returnsTo) each?.dispose?.();
    next.enter?.();
  }

  private show(activity: Activity): void {
    this.menus.closeAll();
    this.front.value = activity;
  }
}
