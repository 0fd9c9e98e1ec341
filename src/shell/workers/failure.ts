/** Rejects when a worker fails to load or crashes, which would otherwise leave its callers waiting. */
export function failureOf(worker: Worker): Promise<never> {
  return new Promise((_, reject) => {
    worker.addEventListener('error', ({ message }) => {
      reject(new Error(message || 'part of the game could not be loaded. Check your connection and reload.'));
    });
  });
}
