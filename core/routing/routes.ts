/**
 * Where in an address the route stands: in the hash, as in `#/orders?q=a`, or in the real path below a base, as in
 * `/shop/orders?q=a`. Wherever `base` is asked for, it is the path of that base, and `undefined` means the hash.
 */

export interface Route {
  /** The decoded parts of the path; `undefined` if the address is malformed, or lies outside the base. */
  readonly segments: readonly string[] | undefined;
  /** As it is written, without the question mark. */
  readonly query: string;
}

const partsOf = (path: string) => path.split('/').filter(Boolean);

/** A folder's `index.html` is the folder itself. */
const folderOf = (path: string) => path.replace(/\/index\.html?$/, '/').replace(/\/?$/, '/');

const hasRouteInHash = (url: URL) => url.hash.startsWith('#/');

function decode(path: string): string[] | undefined {
  try {
    const segments = partsOf(path).map(decodeURIComponent);
    return segments.some((segment) => segment === '.' || segment === '..') ? undefined : segments;
  } catch {
    return undefined;
  }
}

/** The path and the query in the hash. A hash that is no route stands for the root. */
function splitHash(url: URL): [path: string, query: string] {
  const [path = '/', ...rest] = hasRouteInHash(url) ? url.hash.slice(1).split('?') : [];
  return [path, rest.join('?')];
}

/** The route in an address. It never throws. */
export function routeOf(url: URL, base: string | undefined): Route {
  if (base === undefined) {
    const [path, query] = splitHash(url);
    return { segments: decode(path), query };
  }
  const [path, folder] = [folderOf(url.pathname), folderOf(base)];
  return {
    segments: path.startsWith(folder) ? decode(path.slice(folder.length)) : undefined,
    query: url.search.slice(1),
  };
}

/** The same address, with another query in its route. */
export function withQuery(url: URL, base: string | undefined, query: string): URL {
  const changed = new URL(url);
  if (base === undefined) changed.hash = splitHash(url)[0] + (query && `?${query}`);
  else changed.search = query;
  return changed;
}

/** What a link to a path has as its `href`. */
export function hrefOf(segments: readonly string[], base: string | undefined): string {
  return (base === undefined ? '#/' : folderOf(base)) + segments.map(encodeURIComponent).join('/');
}

export const isSameDocument = (a: URL, b: URL): boolean => a.href.split('#')[0] === b.href.split('#')[0];

/** Whether a link leads from `here` to a route, and not to another document or to a place in the same page. */
export function leadsToRoute(link: URL, here: URL, base: string | undefined): boolean {
  if (base === undefined) return hasRouteInHash(link) && isSameDocument(link, here);
  if (link.href.includes('#') && isSameDocument(link, here)) return false;
  return (
    link.protocol === here.protocol && link.host === here.host && folderOf(link.pathname).startsWith(folderOf(base))
  );
}

/** Whether two routes differ in their query at most. */
export function isSamePath(a: Route, b: Route): boolean {
  return JSON.stringify(a.segments) === JSON.stringify(b.segments);
}
