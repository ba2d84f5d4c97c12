const CACHE_LIMIT = 2000;

/** Fills a cache on demand. User data supplies the keys, so a full cache starts again. */
export function cached<Key, Value>(
  cache: Map<Key, Value>,
  key: Key,
  create: (key: Key) => Value,
): Value {
  let value = cache.get(key);
  if (value === undefined) {
    if (cache.size >= CACHE_LIMIT) cache.clear();
    cache.set(key, (value = create(key)));
  }
  return value;
}

/** Keeps what a key and its value came to, with the same bound on both levels. */
export function remember<Result>(
  cache: Map<string, Map<unknown, Result>>,
  key: string,
  value: unknown,
  result: Result,
): void {
  const byValue = cached(cache, key, () => new Map<unknown, Result>());
  cached(byValue, value, () => result);
}

/** Fills a cache on demand. An entry lives as long as its key. */
export function cachedWeakly<Key extends object, Value>(
  cache: WeakMap<Key, Value>,
  key: Key,
  create: (key: Key) => Value,
): Value {
  let value = cache.get(key);
  if (value === undefined) cache.set(key, (value = create(key)));
  return value;
}
