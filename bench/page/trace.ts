// Reads the main thread's CPU time out of a trace, by the marks that `probe-page.js` leaves in it.

interface TraceEvent {
  name: string;
  pid: number;
  tid: number;
  /** In microseconds: when it began and how long it lasted, by the wall's clock and by the thread's own. */
  ts: number;
  dur?: number;
  tts?: number;
  tdur?: number;
  args?: { data?: { message?: string } };
}

export const TRACE_CATEGORIES = ['toplevel', 'devtools.timeline'];

export interface Task {
  /** The page's share, without the emulator's. */
  ms: number;
  /** It drew a frame of a flight. */
  isFrame: boolean;
  /** By the trace's clock, in microseconds. */
  ts: number;
}

const markOf = ({ name, args }: TraceEvent) => (name === 'TimeStamp' ? args?.data?.message : undefined);

/** Every task of the page's main thread, after the click that asks for an XR session. */
export function tasksIn(trace: Buffer): Task[] {
  const events: TraceEvent[] = JSON.parse(trace.toString()).traceEvents;
  const start = events.find((event) => markOf(event) === 'session')!;
  const own = events
    .filter(({ pid, tid }) => pid === start.pid && tid === start.tid)
    .sort((a, b) => a.ts - b.ts);
  const tasks: Task[] = [];
  let [endTs, emulatorSince] = [start.ts, NaN];
  for (const event of own) {
    const { name, ts, dur = 0, tts, tdur = 0 } = event;
    if (name.endsWith('RunTask') && ts >= endTs) {
      tasks.push({ ms: tdur / 1000, isFrame: false, ts });
      endTs = ts + dur;
    }
    const [mark, task] = [markOf(event), tasks.at(-1)];
    if (!mark || !task) continue;
    if (tts === undefined) throw new Error("This browser's trace has no thread times.");
    if (mark === 'pilot') task.ms = 0;
    if (mark === 'frame') task.isFrame = true;
    if (mark === 'emulator') emulatorSince = tts;
    if (mark === 'page') task.ms -= (tts - emulatorSince) / 1000 || 0;
  }
  return tasks;
}
