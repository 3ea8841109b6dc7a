import type { Message } from '../../core/i18n/messages.js';
import { MAX_MEGABYTES } from '../../remote/exchange.js';
import { LinkedPages, MAX_FOLLOWED_PAGES } from '../../remote/lists/linked-pages.js';
import type { ListPart } from '../../remote/lists/list-pages.js';
import { MAX_ROWS } from '../limits.js';
import { loadPage, type SizedPage } from './load-rows.js';
import { shortfallOf } from './shortfall.js';
import type { LoadedRows, LoadOptions } from './types.js';

export interface AllRows extends Pick<LoadedRows, 'rows' | 'fields' | 'findings'> {
  /** Says what is not shown: how many rows there are of how many, or else the note on a file's other lines. */
  shortfall?: Message;
}

/** The rows that the page before did not have too, as happens when new rows push the others down. */
function withoutOverlap(rows: readonly object[], before: readonly object[]): readonly object[] {
  const seen = new Set(before.map((row) => JSON.stringify(row)));
  return rows.filter((row) => !seen.has(JSON.stringify(row)));
}

/** The first page and those that it links to, as one page that says whether there are more still. */
async function followLinks(url: string, first: SizedPage, options: LoadOptions): Promise<LoadedRows> {
  const { signal = new AbortController().signal, progress } = options;
  let bytes = first.size;
  let requests = 1;
  const read = async (next: string) => {
    const { page, size } = await loadPage(next, { ...options, progress: undefined });
    bytes += size;
    requests++;
    return page;
  };

  const links = new LinkedPages(url, read, first.page);
  const pages: (readonly object[])[] = [];
  let { total } = first.page;
  let offset = 0;
  let part: ListPart<object>;
  const isWithinLimits = () => requests < MAX_FOLLOWED_PAGES && bytes < MAX_MEGABYTES * 2 ** 20 && offset < MAX_ROWS;
  do {
    part = await links.read(offset, MAX_ROWS - offset, signal);
    const hasGrown = (part.total ?? 0) > (total ?? Infinity);
    pages.push(hasGrown ? withoutOverlap(part.rows, pages.at(-1) ?? []) : part.rows);
    offset += part.rows.length;
    total = part.total ?? total;
    progress?.(total ? Math.min(1, Math.max(offset / total, requests / MAX_FOLLOWED_PAGES)) : null);
  } while (part.rows.length && !part.isLast && isWithinLimits());
  return { rows: pages.flat(), total, hasMore: !part.isLast };
}

/**
 * The rows at an address and on the pages that it links to, as far as the limits on pages, bytes and rows allow.
 * Rejects as `loadRows` does, whichever page fails.
 */
export async function loadAllRows(url: string, options: LoadOptions = {}): Promise<AllRows> {
  const first = await loadPage(url, options);
  const { rows, total, hasMore } = first.page.next ? await followLinks(url, first, options) : first.page;
  const { fields, findings, note } = first.page;
  const shortfall = shortfallOf(rows.length, total, !!hasMore) ?? note;
  return { rows, fields, shortfall, ...(findings && { findings }) };
}
