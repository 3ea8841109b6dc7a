import { unknownName, UsageError } from '../core/diagnostics.js';
import { Api, type ApiSettings } from './api.js';
import { addressOf, register } from './apis.js';
import type { Dialect } from './dialect.js';
import { DIALECTS } from './dialects/named.js';

export type DialectName = keyof typeof DIALECTS;

export interface ApiOptions extends ApiSettings {
  /** It governs every address that lies under this one. The longest base wins. */
  readonly base: string | URL;
  /** How the server pages, sorts, searches and filters. */
  readonly dialect?: DialectName | Dialect;
}

/** The dialect of a name, or the object itself. Throws a `UsageError` for anything else. */
export function dialectOf(dialect: string | Dialect): Dialect {
  if (typeof dialect === 'string') {
    if (!Object.hasOwn(DIALECTS, dialect)) throw unknownName('dialect', dialect, Object.keys(DIALECTS));
    return DIALECTS[dialect as DialectName];
  }
  if (typeof dialect.list !== 'function') throw new UsageError('A dialect needs a method "list".');
  return dialect;
}

function baseOf(base: string | URL): URL {
  const url = base && URL.canParse(base, globalThis.document?.baseURI) ? addressOf(base) : undefined;
  if (url && /^https?:$/.test(url.protocol)) return url;
  throw new UsageError(`"base" must be an address such as "/api/" or "https://example.org/api/", not "${base}".`);
}

/** Says how the server under an address is asked, until the returned function is called. */
export function defineApi({ base, dialect, ...settings }: ApiOptions): () => void {
  return register(new Api(baseOf(base), dialect ? dialectOf(dialect) : undefined, settings));
}
