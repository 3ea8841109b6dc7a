import { report } from '../core/diagnostics.js';
import { csrfHeader } from './csrf.js';
import type { Dialect } from './dialect.js';
import { HttpError, SignInRedirect } from './http-error.js';

/** Headers by name. One whose value is missing or empty is left out. */
export type ApiHeaders = Readonly<Record<string, string | null | undefined>>;

export interface ApiSettings {
  /** Sent with each request. A function is asked each time. */
  readonly headers?: ApiHeaders | (() => ApiHeaders | PromiseLike<ApiHeaders>);
  /** Takes the place of the global `fetch`. It has to pass `init` on. */
  readonly fetch?: (url: string, init: RequestInit) => Promise<Response>;
  /** `include` sends cookies to another origin. */
  readonly credentials?: RequestCredentials;
  /** The cookie that holds the CSRF token. */
  readonly csrfCookie?: string;
  /** The header that takes the CSRF token. */
  readonly csrfHeader?: string;
  /** For how many milliseconds a read may hear nothing from the server; 0 for no limit. */
  readonly timeout?: number;
  /** Has the user sign in. Reads that have failed start again when it resolves, unless it gives `false`. */
  readonly signIn?: () => unknown;
}

/** One server: what is sent to it, and whether the user is being signed in to it. */
export class Api {
  /** Counts the sign-ins that have ended, so that a request can tell that one has overtaken it. */
  signIns = 0;
  #signingIn?: Promise<boolean>;

  constructor(
    readonly base: URL,
    readonly dialect: Dialect | undefined,
    readonly settings: ApiSettings,
  ) {}

  /** The headers that only addresses under `base` may see. */
  async secretHeaders(isWrite: boolean): Promise<[name: string, value: string][]> {
    const { headers } = this.settings;
    const given = Object.entries((typeof headers === 'function' ? await headers() : headers) ?? {});
    const csrf = isWrite ? this.#csrfHeader() : undefined;
    return [...(csrf ? [csrf] : []), ...given.filter((entry): entry is [string, string] => !!entry[1])];
  }

  isSignedOut(error: unknown): boolean {
    if (!(error instanceof HttpError)) return error instanceof SignInRedirect;
    return error.status === 401 || !!this.dialect?.isSignedOut?.(error);
  }

  /**
   * Signs in for a request that began when `signIns` had the value `since`, and says whether that request is worth
   * another try. All that fail together share one sign-in. Never rejects.
   */
  async signIn(since: number): Promise<boolean> {
    if (since !== this.signIns) return true;
    if (!this.settings.signIn) return false;
    this.#signingIn ??= this.#runSignIn().finally(() => {
      this.signIns++;
      this.#signingIn = undefined;
    });
    return this.#signingIn;
  }

  async #runSignIn(): Promise<boolean> {
    try {
      return (await this.settings.signIn!()) !== false;
    } catch (error) {
      report(`The sign-in to ${this.base.href}`, error, error);
      return false;
    }
  }

  #csrfHeader(): [string, string] | undefined {
    const { credentials, csrfCookie, csrfHeader: header } = this.settings;
    // The page's token is no business of another origin, unless the settings say that the two share a session.
    if (this.base.origin !== globalThis.origin && credentials !== 'include' && !csrfCookie) return undefined;
    return csrfHeader({ ...this.dialect?.csrf, ...(csrfCookie && { cookie: csrfCookie }), ...(header && { header }) });
  }
}
