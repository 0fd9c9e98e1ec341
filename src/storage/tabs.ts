import { PROBLEMS, type Report } from './problem';

const SAVING_NOTE = 'roomhop-saving';
const underWay: string[] = [];

/** Session storage belongs to one tab and outlives a reload. Browsers may refuse it, and workers lack it. */
function inSession<Result>(work: (session: Storage) => Result): Result | null {
  try {
    return work(sessionStorage);
  } catch {
    return null;
  }
}

function writeNote(): void {
  inSession((session) =>
    underWay.length > 0 ? session.setItem(SAVING_NOTE, underWay[0]) : session.removeItem(SAVING_NOTE),
  );
}

/** Leaves a note that outlives the page if the save is cut off. Call the result when the save has ended. */
export function noteSaving(what: string): () => void {
  underWay.push(what);
  writeNote();
  return () => {
    underWay.splice(underWay.indexOf(what), 1);
    writeNote();
  };
}

export function reportCutOffSave(report: Report): void {
  const what = inSession((session) => session.getItem(SAVING_NOTE));
  if (!what) return;
  report(PROBLEMS.interrupted(what));
  writeNote();
}

export interface OtherTabs {
  tellOfChange(): void;
  close(): void;
}

type TabMessage = 'hello' | 'here' | 'changed';

export function joinTabs(name: string, report: Report, onChange?: () => void): OtherTabs {
  const channel = typeof BroadcastChannel === 'undefined' ? null : new BroadcastChannel(name);
  const send = (message: TabMessage): void => channel?.postMessage(message);
  if (channel) {
    channel.onmessage = ({ data }: MessageEvent<TabMessage>) => {
      if (data === 'hello') send('here');
      else if (data === 'here') report(PROBLEMS.secondTab());
      else onChange?.();
    };
  }
  send('hello');
  return { tellOfChange: () => send('changed'), close: () => channel?.close() };
}
