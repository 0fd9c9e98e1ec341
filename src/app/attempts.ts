import type { World } from '../physics/world';
import { Waiting } from './activities/waiting';
import type { Activity } from './activity';
import type { App } from './app';
import type { Notice } from './notices';

/** Stops work whose player has cancelled it or gone elsewhere. */
class Abandoned extends Error {}

/** Slow work on the way to another activity. Each step throws if the player is no longer waiting for it. */
export class Attempt {
  constructor(
    private readonly app: App,
    private readonly waiting: Waiting,
  ) {}

  readonly onProgress = (fraction: number): void => {
    this.waiting.progress = fraction;
  };

  describe(title: string, line = ''): void {
    Object.assign(this.waiting, { title, line, progress: 0 });
  }

  /** Replaces what the player goes back to if the rest of the work fails, or if there is no more. */
  fallBackTo(start: () => Activity): void {
    this.check();
    this.waiting.behind.leave?.();
    this.waiting.behind = start();
  }

  switchTo(start: () => Activity): void {
    this.fallBackTo(start);
    this.app.activity = this.waiting.behind;
  }

  /** Resolves once every collider of the open room is built. */
  async whenRoomIsSolid(): Promise<World> {
    const world = await this.app.whenReady;
    while (world.room.pending > 0) {
      this.check();
      await this.waiting.nextFrame();
    }
    return world;
  }

  private check(): void {
    if (this.app.activity !== this.waiting) throw new Abandoned();
  }
}

/** Changes the app's activity, at once or after slow work. Work that fails leaves things as they were. */
export class Attempts {
  constructor(private readonly app: App) {}

  switchTo(start: () => Activity): void {
    this.settled.leave?.();
    this.app.activity = start();
  }

  /** `remedy` may offer a way out of the error with that message. */
  run(
    title: string,
    work: (attempt: Attempt) => Promise<void>,
    remedy?: (message: string) => Notice['action'],
  ): void {
    const { app } = this;
    const stop = (): void => {
      if (app.activity === waiting) app.activity = waiting.behind;
    };
    const waiting: Waiting = new Waiting(title, this.settled, stop);
    waiting.interrupt();
    app.activity = waiting;
    work(new Attempt(app, waiting))
      .catch((error: unknown) => {
        if (!(error instanceof Abandoned)) app.notices.report(error, remedy?.(String(error)));
      })
      .finally(stop);
  }

  /** What the player is doing, apart from any wait that is in front of it. */
  get settled(): Activity {
    const { activity } = this.app;
    return activity instanceof Waiting ? activity.behind : activity;
  }
}
