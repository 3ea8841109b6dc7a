/** The APIs of the page, and which of them governs an address. */
import { report } from '../core/diagnostics.js';
import { shared } from '../core/shared.js';
import type { Api } from './api.js';

/** How long a `<g-api>` may stay undefined before the console says that requests are waiting for it. */
const PATIENCE_MS = 3000;

/** In the order of their definition. */
const apis = shared('apis', () => new Set<Api>());

/** An address, resolved against the page if there is one. */
export function addressOf(url: string | URL): URL {
  return new URL(url, globalThis.document?.baseURI);
}

const folderOf = ({ pathname }: URL) => (pathname.endsWith('/') ? pathname : `${pathname}/`);

/** A step up that the URL parser leaves alone, but that a server or proxy may take: `..%2F`, `..%5C` or `..;`. */
const DISGUISED_STEP_UP = /(^|\/|%2f|%5c)(\.|%2e){2}($|\/|;|%2f|%5c|%3b)/i;

/** Whether an address is `base` or lies below it. `/api-docs` does not lie below `/api`. */
export function isUnder(base: URL, url: string | URL): boolean {
  const address = addressOf(url);
  return (
    address.origin === base.origin &&
    folderOf(address).startsWith(folderOf(base)) &&
    !DISGUISED_STEP_UP.test(address.pathname)
  );
}

/** Makes an API govern the addresses under its base, until the returned function is called. */
export function register(api: Api): () => void {
  apis.add(api);
  return () => {
    apis.delete(api);
  };
}

/** Resolves once every `<g-api>` of the page has applied, wherever it stands and whenever its code arrives. */
async function declarationsApplied(): Promise<void> {
  const page = globalThis.document;
  if (!page) return;
  if (page.readyState === 'loading') {
    await new Promise((resolve) => page.addEventListener('readystatechange', resolve, { once: true }));
  }
  if (customElements.get('g-api') || !page.querySelector('g-api')) return;
  const warn = () => report('<g-api>', 'Requests are waiting for this element. Import "guiraffe/components/api".');
  const timer = setTimeout(warn, PATIENCE_MS);
  await customElements.whenDefined('g-api');
  clearTimeout(timer);
}

/** The API that governs an address: the one with the longest base, and of equals the latest. */
export async function apiFor(url: string | URL): Promise<Api | undefined> {
  // The script that asks may be in the middle of adding the page's elements.
  await Promise.resolve();
  await declarationsApplied();
  const governing = [...apis].filter(({ base }) => isUnder(base, url));
  return governing.sort((a, b) => folderOf(a.base).length - folderOf(b.base).length).at(-1);
}
