/** Many short lists of whole numbers, which a worker can hand over without copying. List `n` runs from `starts[n]` up to `starts[n + 1]`. */
export interface Lists {
  starts: Uint32Array;
  items: Uint32Array;
}

export function listsOf(lists: number[][]): Lists {
  const starts = new Uint32Array(lists.length + 1);
  lists.forEach((list, at) => (starts[at + 1] = starts[at] + list.length));
  return { starts, items: new Uint32Array(lists.flat()) };
}
