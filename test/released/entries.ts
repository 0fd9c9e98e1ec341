// A database's entries as JSON, apart from the game's own backup code. The functions also run in a page.

/** A replacer for `JSON.stringify`, for what IndexedDB holds and JSON does not. */
export function packValue(_: string, value) {
  if (ArrayBuffer.isView(value)) return { $: value.constructor.name, values: [...(value as Uint8Array)] };
  if (typeof value === 'number' && !Number.isFinite(value)) return { $: 'Number', text: String(value) };
  return value;
}

/** Its reviver for `JSON.parse`. */
export function unpackValue(_: string, value) {
  if (value?.$ === 'Number') return Number(value.text);
  return value?.$ ? new globalThis[value.$](value.values) : value;
}

/** Makes the database as release 0.1.0 did, before the game has opened it. */
export function plantEntries(entries: [string, unknown][]) {
  return new Promise<void>((resolve, reject) => {
    const opening = indexedDB.open('roomhop', 1);
    opening.onerror = () => reject(opening.error);
    opening.onupgradeneeded = () => {
      const store = opening.result.createObjectStore('entries');
      for (const [key, entry] of entries) store.put(entry, key);
    };
    opening.onsuccess = () => resolve(opening.result.close());
  });
}
