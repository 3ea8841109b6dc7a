/** Which page a path leads to. */
import { UsageError } from '../diagnostics.js';

export type Params = Readonly<Record<string, string>>;

/** The parts of a page's path, such as `orders` and `:id`; or `*`, which stands for whatever no other page has. */
export type Pattern = readonly string[] | '*';

export interface Match<Page> {
  readonly page: Page;
  readonly params: Params;
}

const isParameter = (part: string) => part.startsWith(':');

/** Throws a `UsageError` for anything but a path such as `/orders/:id`, or `*`. */
export function parsePattern(path: string): Pattern {
  if (path === '*') return path;
  const parts = path.split('/').filter(Boolean);
  const isSound = (part: string) => (isParameter(part) ? /^:[A-Za-z_]\w*$/.test(part) : !/[*?#]/.test(part));
  if (path.startsWith('/') && parts.every(isSound)) return parts;
  throw new UsageError(`Bad path "${path}": write it as in "/orders/:id", or "*" for what is not found.`);
}

function fits(parts: readonly string[], segments: readonly string[]): boolean {
  return parts.length === segments.length && parts.every((part, at) => isParameter(part) || part === segments[at]);
}

/** At the first place where only one of two patterns has a parameter, the other says more. */
function saysMore(parts: readonly string[], other: readonly string[]): boolean {
  const at = parts.findIndex((part, index) => isParameter(part) !== isParameter(other[index]!));
  return at >= 0 && !isParameter(parts[at]!);
}

/** The page whose pattern fits a path best, and the first of equals. `*` fits no path. */
export function matchPage<Page>(
  pages: ReadonlyMap<Page, Pattern>,
  segments: readonly string[],
): Match<Page> | undefined {
  let best: { page: Page; parts: readonly string[] } | undefined;
  for (const [page, parts] of pages) {
    if (parts !== '*' && fits(parts, segments) && (!best || saysMore(parts, best.parts))) best = { page, parts };
  }
  if (!best) return undefined;
  const params = best.parts.flatMap((part, at) => (isParameter(part) ? [[part.slice(1), segments[at]!] as const] : []));
  return { page: best.page, params: Object.fromEntries(params) };
}

/** The page for what is not found, if there is one. */
export function fallbackPage<Page>(pages: ReadonlyMap<Page, Pattern>): Page | undefined {
  return [...pages].find(([, pattern]) => pattern === '*')?.[0];
}

/** The pages whose paths lead up to this one, from the root on. */
export function pagesAbove<Page>(
  pages: ReadonlyMap<Page, Pattern>,
  segments: readonly string[],
): (Match<Page> & { readonly segments: readonly string[] })[] {
  const depth = Math.max(0, ...[...pages.values()].map((pattern) => pattern.length));
  return segments.slice(0, depth + 1).flatMap((_, length) => {
    const start = segments.slice(0, length);
    const match = matchPage(pages, start);
    return match ? { ...match, segments: start } : [];
  });
}
