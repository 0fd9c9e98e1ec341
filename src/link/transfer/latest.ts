/** Gives a function that asks for `work` to be done. Asks that come while it runs make it run once more. */
export function latestOnly(work: () => Promise<void>, onError: (error: unknown) => void): () => void {
  let [isRunning, isAsked] = [false, false];
  const run = async (): Promise<void> => {
    while (isAsked) {
      isAsked = false;
      await work().catch(onError);
    }
    isRunning = false;
  };
  return () => {
    isAsked = true;
    if (!isRunning) queueMicrotask(() => void run());
    isRunning = true;
  };
}
