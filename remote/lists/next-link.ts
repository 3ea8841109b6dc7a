import { addressOf, apiFor, isUnder } from '../apis.js';

/**
 * The address at which a next link is asked for, or nothing if it leads away: out of the API that governs the list, or
 * with no API to another origin. `asked` is the address of the page, and `answered` is where redirects took that.
 */
export async function addressOfNext(link: string, asked: string | URL, answered: string): Promise<string | undefined> {
  const page = addressOf(asked);
  const base = addressOf(answered);
  if (!URL.canParse(link, base)) return undefined;
  let next = new URL(link, base);
  if (!/^https?:$/.test(next.protocol)) return undefined;
  // A server behind a proxy writes the host and the scheme by which the proxy knows it.
  if (next.pathname === page.pathname || next.pathname === base.pathname) {
    next = new URL(page.origin + next.pathname + next.search);
  }
  const api = await apiFor(page);
  return (api ? isUnder(api.base, next) : next.origin === page.origin) ? next.href : undefined;
}
