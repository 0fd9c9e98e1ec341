import { effect } from '@preact/signals';
import { keepBookmark, type Bookmark } from '../../shell/bookmark';

const QUIET_MS = 400;

/**
 * Keeps the tab's bookmark up to date until the returned function is called. `watch` reads the signals
 * whose changes should outlast a crash. A page that closes in good order is written down as it goes.
 */
export function keepBookmarking(bookmark: () => Bookmark, watch: () => unknown): () => void {
  const write = (): void => keepBookmark(bookmark());
  const stopWatching = effect(() => {
    watch();
    const timer = setTimeout(write, QUIET_MS);
    return () => clearTimeout(timer);
  });
  addEventListener('pagehide', write);
  return () => {
    stopWatching();
    removeEventListener('pagehide', write);
    keepBookmark(null);
  };
}
