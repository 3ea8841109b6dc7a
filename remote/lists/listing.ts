import { Failure } from '../../core/failure.js';
import { defineMessages } from '../../core/i18n/messages.js';
import type { Dialect, ListRequest } from '../dialect.js';
import { LinkedPages } from './linked-pages.js';
import { readLaterPage, Repeats, slicePart, type ListPage, type ListPart, type ReadPage } from './list-pages.js';

export const listingMessages = defineMessages('pages', {
  repeated: 'The server sends the same rows for every page. It has to be asked in another dialect.',
});

/** Which rows are wanted, and in what order. */
export type ListCriteria = Omit<ListRequest, 'offset' | 'limit' | 'page'>;

/** `src` with the parameters that a dialect writes for a request. */
export function listAddress(src: string, dialect: Dialect, request: ListRequest): string {
  const [, path, search] = /^([^?#]*)(?:\?([^#]*))?/.exec(src)!;
  const parameters = new URLSearchParams(search);
  dialect.list(request, parameters);
  // Not every server reads a plus as a space, or decodes the dollar in the name of a parameter.
  const query = `${parameters}`.replaceAll('+', '%20').replaceAll('%24', '$');
  return query ? `${path}?${query}` : path!;
}

export interface ListingOptions<Row> {
  readonly src: string;
  readonly dialect: Dialect;
  readonly criteria: ListCriteria;
  /** How many rows a page should have. The server may know better. */
  readonly limit: number;
  readonly read: ReadPage<Row>;
  /** Takes a doubt that only the page's author can settle. */
  warn?(doubt: string): void;
}

/**
 * The pages of one list, asked for through a dialect.
 *
 * The first page is always read first, since it shows how many rows the server puts on a page. From then on only whole
 * pages of that size are asked for, so a server that counts pages and one that counts rows give the same. A server
 * that has links and no total, or that turns out to ignore the parameters, is read by its links.
 */
export class Listing<Row> {
  readonly #options: ListingOptions<Row>;
  readonly #repeats = new Repeats();
  /** The offsets of the pages that have been read. */
  readonly #offsets = new Set([0]);
  #size?: number;
  /** The first page, until it is taken or a newer answer has come. */
  #first?: ListPage<Row>;
  #links?: LinkedPages<Row>;
  #turn: Promise<unknown> = Promise.resolve();

  constructor(options: ListingOptions<Row>) {
    this.#options = options;
  }

  /** How many rows the server puts on a page. Calls take turns, so that they share one request. */
  pageSize(signal: AbortSignal): Promise<number> {
    const size = this.#turn.then(() => this.#size ?? this.#learnSize(signal));
    this.#turn = size.catch(() => {});
    return size;
  }

  /** The rows from `offset` to the end of their page, and `limit` of them at most. */
  async read(offset: number, limit: number, signal: AbortSignal): Promise<ListPart<Row>> {
    const size = await this.pageSize(signal);
    const start = offset - (offset % size);
    const part = this.#links ? undefined : await this.#partAt(start, size, signal);
    return part ? slicePart(part, offset - start, limit) : this.#links!.read(offset, limit, signal);
  }

  #addressAt(offset: number, limit: number): string {
    const { src, dialect, criteria } = this.#options;
    return listAddress(src, dialect, { ...criteria, offset, limit, page: offset / limit + 1 });
  }

  async #learnSize(signal: AbortSignal): Promise<number> {
    const { limit, read } = this.#options;
    signal.throwIfAborted();
    const url = this.#addressAt(0, limit);
    const first = await read(url, signal);
    const { rows, total, next, hasMore } = first;
    const isAll = total === undefined ? hasMore === false : total <= rows.length;
    this.#size = isAll || !rows.length ? Math.max(limit, rows.length) : rows.length;
    this.#repeats.has(first, 0);
    if (next && total === undefined) this.#links = new LinkedPages(url, read, first);
    else this.#first = first;
    return this.#size;
  }

  async #pageAt(offset: number, size: number, signal: AbortSignal): Promise<ListPage<Row>> {
    const readAt = (start: number) => this.#options.read(this.#addressAt(start, size), signal);
    const page = await (offset ? readLaterPage(offset, readAt) : (this.#first ?? readAt(0)));
    this.#first = undefined;
    return page;
  }

  /** Reads a page only so that a repeat of it is noticed, unless it has been read already. */
  async #notePage(offset: number, size: number, signal: AbortSignal): Promise<void> {
    if (offset < 0 || this.#offsets.has(offset)) return;
    this.#repeats.has(await this.#pageAt(offset, size, signal), offset);
    this.#offsets.add(offset);
  }

  /** Nothing if the list has to be read by its links from now on. */
  async #partAt(offset: number, size: number, signal: AbortSignal): Promise<ListPart<Row> | undefined> {
    const page = await this.#pageAt(offset, size, signal);
    const { rows, total, next, hasMore } = page;
    // Past the end, some servers send the last page. With no total, only the page before can show that.
    if (!rows.length || (offset && offset >= (total ?? Infinity))) return { rows: [], total, isLast: true };
    if (total === undefined) await this.#notePage(offset - size, size, signal);
    this.#offsets.add(offset);
    if (!this.#repeats.has(page, offset)) return { rows, total, isLast: !(hasMore ?? rows.length >= size) };

    if (next) {
      this.#links ??= new LinkedPages(this.#addressAt(0, size), this.#options.read);
      return undefined;
    }
    if (total !== undefined || hasMore) throw new Failure(listingMessages.repeated());
    if (offset === this.#options.limit && rows.length === offset) {
      this.#options.warn?.('The server sent the first page again for the second, so rows may be missing.');
    }
    return { rows: [], isLast: true };
  }
}
