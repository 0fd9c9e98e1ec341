import type { Tick } from '../activity';
import type { App } from '../app';

export function eachFrame(app: App, until: AbortSignal, listener: (tick: Tick) => void): void {
  app.onFrame.add(listener);
  until.addEventListener('abort', () => app.onFrame.delete(listener));
}
