/** Adds an item to the list that a map holds under `key`. */
export function addTo<Key, Item>(
  lists: Pick<Map<Key, Item[]>, 'get'> & { set(key: Key, list: Item[]): unknown },
  key: Key,
  item: Item,
): void {
  const list = lists.get(key);
  if (list) list.push(item);
  else lists.set(key, [item]);
}

/** Keeps an item in a set until `signal` aborts, or with none, for good. */
export function addUntil<Item>(set: Set<Item>, item: Item, signal?: AbortSignal): void {
  if (signal?.aborted) return;
  set.add(item);
  signal?.addEventListener('abort', () => set.delete(item));
}
