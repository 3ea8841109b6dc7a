import { Failure } from '../../../core/failure.js';
import { apiFor } from '../../../remote/apis.js';
import type { Dialect, ListFilter } from '../../../remote/dialect.js';
import { plainlyFails } from '../../../remote/lists/ignored-filters.js';
import { LinkedPages } from '../../../remote/lists/linked-pages.js';
import { readLaterPage, Repeats, type ListPage, type ReadPage } from '../../../remote/lists/list-pages.js';
import { listAddress, Listing, listingMessages, type ListCriteria } from '../../../remote/lists/listing.js';
import { readerOf } from '../cells.js';
import { sampleOf } from '../columns.js';
import { pageUrl, type Criteria } from './data-source.js';
import { hasDay, withWholeDays } from './day-filters.js';
import type { Pager, PagerSource } from './pager.js';

const EVERY_ROW: ListCriteria = { sort: [], filters: {}, query: '', searchFields: [] };

export interface ServerSourceOptions {
  readonly read: ReadPage<object>;
  /** The fields that a search is about. `sample` gives some rows, and asks the server if none have been seen yet. */
  searchFields(sample: () => Promise<readonly object[]>): Promise<readonly string[]>;
  /** Takes a doubt that only the page's author can settle. The same one may come many times. */
  warn(doubt: string): void;
}

/** Asks with the table's own parameters, or by links if the server has those and no total. */
function plainPager(src: string, criteria: Criteria, read: ReadPage<object>): Pager<object> {
  const repeats = new Repeats();
  let links: LinkedPages<object> | undefined;
  return {
    async read(offset, limit, signal) {
      if (links) return links.read(offset, limit, signal);
      const addressAt = (start: number) => pageUrl(src, { ...criteria, offset: start, limit });
      const readAt = (start: number) => read(addressAt(start), signal);
      const page = await (offset ? readLaterPage(offset, readAt) : readAt(0));
      const { rows, total, next, hasMore } = page;
      if (next && total === undefined) {
        links ??= new LinkedPages(addressAt(0), read, offset ? undefined : page);
        return links.read(offset, limit, signal);
      }
      if (!repeats.has(page, offset)) return { rows, total, isLast: !rows.length || hasMore === false };
      if (total !== undefined || hasMore) throw new Failure(listingMessages.repeated());
      return { rows: [], isLast: true };
    },
  };
}

/** The list at an address, asked for in the dialect of its API, or with the table's own parameters if it has none. */
export class ServerSource implements PagerSource<object> {
  readonly #src: string;
  readonly #options: ServerSourceOptions;
  /** The first rows that were seen, which show what kind of values a field holds. */
  #sample?: readonly object[];

  constructor(src: string, options: ServerSourceOptions) {
    this.#src = src;
    this.#options = options;
  }

  open(criteria: Criteria, limit: number): Pager<object> {
    let pager: Pager<object> | undefined;
    let totals: ListPage<object>['totals'];
    const read: ReadPage<object> = async (url, signal) => {
      const page = await this.#read(url, signal, criteria.filters as ListCriteria['filters']);
      totals = page.totals ?? totals;
      return page;
    };
    const opened = async (signal: AbortSignal) => {
      const made = pager ?? (await this.#pagerFor(criteria, limit, read, signal));
      pager ??= made;
      return pager;
    };
    return {
      pageSize: async (signal) => (await opened(signal)).pageSize?.(signal),
      async read(offset, size, signal) {
        const part = await (await opened(signal)).read(offset, size, signal);
        return totals ? { ...part, totals } : part;
      },
    };
  }

  async #pagerFor(
    criteria: Criteria,
    limit: number,
    read: ReadPage<object>,
    signal: AbortSignal,
  ): Promise<Pager<object>> {
    const src = this.#src;
    const { searchFields, warn } = this.#options;
    const { sort, query } = criteria;
    // Tidy criteria have no empty filters.
    const filters = criteria.filters as ListCriteria['filters'];
    const dialect = (await apiFor(src))?.dialect;
    if (!dialect) return plainPager(src, criteria, read);

    const sample = () => this.#sampleRows(dialect, limit, signal);
    const asked = {
      sort,
      query,
      filters: Object.values(filters).some(hasDay) ? withWholeDays(filters, await sample()) : filters,
      searchFields: query && !dialect.ignoresSearchFields ? await searchFields(sample) : [],
    };
    return new Listing({ src, dialect, criteria: asked, limit, read, warn });
  }

  async #sampleRows(dialect: Dialect, limit: number, signal: AbortSignal): Promise<readonly object[]> {
    if (this.#sample) return this.#sample;
    const url = listAddress(this.#src, dialect, { ...EVERY_ROW, offset: 0, limit, page: 1 });
    return (await this.#read(url, signal, {})).rows;
  }

  async #read(url: string, signal: AbortSignal, filters: Record<string, ListFilter>): Promise<ListPage<object>> {
    const page = await this.#options.read(url, signal);
    if (page.rows.length) this.#sample ??= sampleOf(page.rows);
    for (const [field, filter] of Object.entries(filters)) {
      const values = sampleOf(page.rows).map(readerOf(field));
      if (values.some((value) => plainlyFails(value, filter))) {
        this.#options.warn(`The server seems to ignore the filter on "${field}": it sent rows that do not pass it.`);
      }
    }
    return page;
  }
}
