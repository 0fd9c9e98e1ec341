const KEY = 'roomhop-bookmark';

/** Where an editor was, so that this tab can return there after a reload. */
export interface Bookmark {
  /** The id of the room. */
  room: string;
  /** What only the editor can read. */
  workbench: string;
}

/** With null, there is nothing to return to. Storage that is off or full loses only the bookmark, never a draft. */
export function keepBookmark(bookmark: Bookmark | null): void {
  try {
    sessionStorage.removeItem(KEY);
    if (bookmark) sessionStorage.setItem(KEY, JSON.stringify(bookmark));
  } catch {
    // The page then starts where its address says.
  }
}

/** A page that was reloaded, or come back to, has one. An address that was typed or followed goes where it says. */
export function bookmarkToResume(): Bookmark | null {
  const [visit] = performance.getEntriesByType('navigation') as PerformanceNavigationTiming[];
  try {
    const { room, workbench } = JSON.parse(sessionStorage.getItem(KEY) ?? '') as Record<string, unknown>;
    const isSound = typeof room === 'string' && typeof workbench === 'string';
    if (isSound && visit.type !== 'navigate') return { room, workbench };
  } catch {
    // There is none, or storage is off.
  }
  keepBookmark(null);
  return null;
}
