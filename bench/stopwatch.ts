/**
 * Gives a function that says how many milliseconds this thread has worked since. Node 20 has no clock for one thread.
 * The time that has passed counts other programs, and the process's CPU time counts the engine's other threads, so
 * the smaller is the nearer. A page has only the time that has passed.
 */
export function stopwatch(): () => number {
  const [startMs, startCpu] = [performance.now(), globalThis.process?.cpuUsage()];
  return () => {
    const { user = Infinity, system = 0 } = globalThis.process?.cpuUsage(startCpu) ?? {};
    return Math.min(performance.now() - startMs, (user + system) / 1000);
  };
}
