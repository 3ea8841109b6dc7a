/** Which of several links leads to where the user is. */

interface Match {
  /** Whether the link leads to the page itself, and not to the section that the page is in. */
  readonly isExact: boolean;
  /** Higher for a link that says more about the address. */
  readonly rank: number;
}

const isRoute = (url: URL) => url.hash.startsWith('#/');

/** A folder's `index.html` and a trailing slash make no difference. */
const segmentsOf = (path: string) =>
  path
    .replace(/\/index\.html?$/, '')
    .split('/')
    .filter(Boolean);

const startsWith = (whole: readonly string[], start: readonly string[]) =>
  start.every((segment, index) => segment === whole[index]);

/** The route in the hash as an address of its own. With none there, it is the root. */
const routeOf = (url: URL) => new URL(`route://host${isRoute(url) ? url.hash.slice(1) : '/'}`);

function matchPath(link: URL, here: URL): Match | undefined {
  const [wanted, present] = [segmentsOf(link.pathname), segmentsOf(here.pathname)];
  const isExact = wanted.length === present.length;
  // Every page lies under the root, which is therefore no section.
  if (!startsWith(present, wanted) || (!wanted.length && !isExact)) return undefined;
  const parameters = [...link.searchParams];
  if (!parameters.every(([name, value]) => here.searchParams.getAll(name).includes(value))) return undefined;
  if (link.hash && link.hash !== here.hash) return undefined;
  return { isExact, rank: wanted.length * 1000 + parameters.length + (link.hash ? 1 : 0) };
}

function match(link: URL, here: URL): Match | undefined {
  if (link.origin !== here.origin) return undefined;
  if (!isRoute(link)) return matchPath(link, here);
  const isSameDocument = segmentsOf(link.pathname).join('/') === segmentsOf(here.pathname).join('/');
  const found = isSameDocument ? matchPath(routeOf(link), routeOf(here)) : undefined;
  // A route says more than any link to the document that holds it.
  return found && { ...found, rank: found.rank + 1e6 };
}

/**
 * The link that fits an address best, and the first of equals. A link fits if its path, or its route in the hash, is the
 * address's or leads up to it, and the address has all its parameters.
 */
export function currentLink<Link>(
  links: readonly Link[],
  hrefOf: (link: Link) => string,
  here: URL,
): { readonly link: Link; readonly isExact: boolean } | undefined {
  let best: (Match & { link: Link }) | undefined;
  for (const link of links) {
    const href = hrefOf(link);
    const found = URL.canParse(href) ? match(new URL(href), here) : undefined;
    if (found && (!best || found.rank > best.rank)) best = { ...found, link };
  }
  return best;
}
