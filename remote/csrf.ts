/** Finds the page's CSRF token. It is read for each request, since a sign-in replaces it. */
import type { CsrfConvention } from './dialect.js';

/** The header for the token of `<meta name="csrf-token">`, as Rails and Laravel name it. */
export const META_HEADER = 'X-CSRF-Token';

/** Those of Laravel Sanctum and Spring, and of ASP.NET Core. */
const COMMON_CONVENTIONS: readonly CsrfConvention[] = [
  { header: 'X-XSRF-TOKEN', cookie: 'XSRF-TOKEN' },
  { header: 'RequestVerificationToken', input: '__RequestVerificationToken' },
];

export function metaToken(): string | undefined {
  return globalThis.document?.querySelector<HTMLMetaElement>('meta[name=csrf-token]')?.content;
}

function cookieNamed(name: string): string | undefined {
  const cookies = globalThis.document?.cookie.split('; ');
  const value = cookies?.find((cookie) => cookie.startsWith(`${name}=`))?.slice(name.length + 1);
  try {
    return value && decodeURIComponent(value);
  } catch {
    return value;
  }
}

function tokenOf({ cookie, input }: Omit<CsrfConvention, 'header'>): string | undefined {
  const field = input ? globalThis.document?.getElementsByName(input)[0] : undefined;
  return (cookie && cookieNamed(cookie)) || (field as HTMLInputElement | undefined)?.value;
}

/**
 * The header and token for a write. `named` is what the API's settings and dialect say. If they name no place for the
 * token, the common places are tried.
 */
export function csrfHeader(named: Partial<CsrfConvention>): [header: string, token: string] | undefined {
  const candidates: [string, string | undefined][] =
    named.cookie || named.input
      ? [[META_HEADER, tokenOf(named)]]
      : COMMON_CONVENTIONS.map((convention) => [convention.header, tokenOf(convention)]);
  // The page's markup comes last, because it keeps an old token after a sign-in in another tab.
  candidates.push([META_HEADER, metaToken()]);
  const [header, token] = candidates.find(([, token]) => token) ?? [];
  return header && token ? [named.header ?? header, token] : undefined;
}
