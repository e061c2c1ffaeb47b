const MAX_ENTRIES = 2048;

/** Keeps a value in a cache that is emptied when it is full, and returns the value. */
export function remember<K, V>(cache: Map<K, V>, key: K, value: V, limit = MAX_ENTRIES): V {
  if (cache.size >= limit) cache.clear();
  cache.set(key, value);
  return value;
}
