/** What `cache` holds for `key`, computed and kept if it holds nothing. */
export function cached<K, V>(cache: Map<K, V>, key: K, compute: () => V): V {
  if (!cache.has(key)) cache.set(key, compute());
  return cache.get(key) as V;
}

export function addTo<K, V>(lists: Map<K, V[]>, key: K, value: V): void {
  cached(lists, key, () => []).push(value);
}

/** The last element of a list that is never empty. */
export function last<T>(list: readonly T[]): T {
  return list[list.length - 1];
}
