/**
 * One value per page, even when the page holds two copies of the library: the first copy to ask creates it.
 * What is stored under a key has to stay compatible across releases.
 */
export function shared<T>(key: string, create: () => T): T {
  const page = globalThis as Record<symbol, T | undefined>;
  return (page[Symbol.for(`guiraffe.${key}`)] ??= create());
}
