/** Caches by a text key. For small sets of keys, such as locales. */
export function memoize<T>(create: (key: string) => T): (key: string) => T {
  const cache = new Map<string, T>();
  return (key) => {
    if (!cache.has(key)) cache.set(key, create(key));
    return cache.get(key) as T;
  };
}
