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
