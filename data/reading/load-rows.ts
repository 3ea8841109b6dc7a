import { lazy } from '../../core/lazy.js';
import { download } from '../../remote/download.js';
import { pagingInHeaders } from '../../remote/lists/list-answer.js';
import { addressOfNext } from '../../remote/lists/next-link.js';
import { loadReader } from './load-reader.js';
import { readPlainJson } from './plain-json.js';
import type { Download, LoadedRows, LoadOptions } from './types.js';

export type { ColumnHint, ColumnType, LoadedRows, LoadOptions } from './types.js';

const fullReader = lazy('file reader', () => import('./read-rows.js'));

export interface SizedPage {
  readonly page: LoadedRows;
  /** In bytes. */
  readonly size: number;
}

async function readBody(answer: Download, options: LoadOptions): Promise<LoadedRows> {
  const plain = readPlainJson(answer, options);
  if (plain) return plain;
  const { readRows } = await loadReader(fullReader);
  return readRows(answer, options);
}

/** `loadRows`, with the size of the answer. */
export async function loadPage(url: string | URL, options: LoadOptions): Promise<SizedPage> {
  // Fetching is the first half of the progress.
  const progress = (fraction: number | null) => options.progress?.(fraction && fraction / 2);
  const answer = await download(url, { ...options, progress, list: true });
  const { next: link, ...page } = { ...pagingInHeaders(answer.headers), ...(await readBody(answer, options)) };
  if (link === undefined) return { page, size: answer.size };
  const next = await addressOfNext(link, url, answer.url);
  return { page: { ...page, next, hasMore: true }, size: answer.size };
}

/**
 * The rows at an address: JSON, JSON Lines, CSV or a workbook. Dates are ISO strings, and a cell that does not parse as its
 * column's type stays the text that it was. A next link is given only if it may be followed. Rejects with a `Failure`
 * that names the cause, or with the abort reason.
 */
export async function loadRows(url: string | URL, options: LoadOptions = {}): Promise<LoadedRows> {
  return (await loadPage(url, options)).page;
}
