import type { FormEntry } from './body.js';
import type { HttpError } from './http-error.js';

/** The values of which a field has to hold one; `null` stands for none. Unlike a range, it has no ends. */
export type ListedValues = readonly (string | number | boolean | null)[] & {
  readonly min?: undefined;
  readonly max?: undefined;
};

/** A text that a field has to contain, yes or no, a list of values, or a range that includes both of its ends. */
export type ListFilter =
  string | boolean | ListedValues | { readonly min?: number | string; readonly max?: number | string };

/** One page of a list. Texts are trimmed, and filters that are empty are left out. */
export interface ListRequest {
  /** How many rows come before the page. It is always `(page - 1) * limit`. */
  readonly offset: number;
  readonly limit: number;
  /** Counts from 1. */
  readonly page: number;
  /** The most important key comes first. */
  readonly sort: readonly { readonly field: string; readonly direction: 'asc' | 'desc' }[];
  /** By field. A field is a path, such as `customer.name`. */
  readonly filters: Readonly<Record<string, ListFilter>>;
  /** The text to search for; empty for no search. */
  readonly query: string;
  /** The text fields that `query` is about, for a server that has no search of its own. */
  readonly searchFields: readonly string[];
}

/** Where a page keeps its CSRF token, and the header that takes it. */
export interface CsrfConvention {
  readonly header: string;
  readonly cookie?: string;
  /** The name of an `<input>`, which counts if there is no such cookie. */
  readonly input?: string;
}

/** How one kind of server is asked. */
export interface Dialect {
  /**
   * Writes a request into `parameters`, which hold those of the `src`. It throws for whatever the server cannot be
   * asked, and the user sees the message.
   */
  list(request: ListRequest, parameters: URLSearchParams): void;
  /** Sent with each read of a list. */
  readonly listHeaders?: Readonly<Record<string, string>>;
  /** Sent with each write. */
  readonly writeHeaders?: Readonly<Record<string, string>>;
  readonly csrf?: CsrfConvention;
  /** @internal `list` does not read `searchFields`, so no rows are fetched to work those out. */
  readonly ignoresSearchFields?: boolean;
  /** @internal Respells the entries of a body with files. It throws for what the server would misread. */
  multipart?(entries: FormEntry[], method: string): FormEntry[];
  /** Whether an answer other than a 401 means that the user has to sign in. */
  isSignedOut?(error: HttpError): boolean;
}
