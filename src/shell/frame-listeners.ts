import type { Tick } from './activity';

/** Work that is done on every drawn frame, whatever the activity. */
export class FrameListeners {
  private readonly listeners = new Set<(tick: Tick) => void>();

  add(until: AbortSignal, listener: (tick: Tick) => void): void {
    if (until.aborted) return;
    this.listeners.add(listener);
    until.addEventListener('abort', () => this.listeners.delete(listener));
  }

  call(tick: Tick): void {
    for (const listener of this.listeners) listener(tick);
  }
}
