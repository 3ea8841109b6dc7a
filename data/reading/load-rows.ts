import { Failure } from '../../core/failure.js';
import { httpMessages } from '../../remote/messages.js';
import { lazy } from '../../core/lazy.js';
import { download } from '../../remote/download.js';
import { readPlainJson } from './plain-json.js';
import type { LoadedRows, LoadOptions } from './types.js';

export type { ColumnHint, ColumnType, LoadedRows, LoadOptions } from './types.js';

const fullReader = lazy('file reader', () => import('./read-rows.js'));

/**
 * The rows at an address: JSON, JSON Lines or CSV. Dates are ISO strings, and a cell that does not parse as its
 * column's type stays the text that it was. Rejects with a `Failure` that names the cause, or with the abort reason.
 */
export async function loadRows(url: string | URL, options: LoadOptions = {}): Promise<LoadedRows> {
  // Fetching is the first half of the progress.
  const progress = (fraction: number | null) => options.progress?.(fraction && fraction / 2);
  const answer = await download(url, { ...options, progress, list: true });
  const plain = readPlainJson(answer, options.columns);
  if (plain) return plain;
  const { readRows } = await fullReader.load().catch((cause: unknown) => {
    throw new Failure(httpMessages.unreachable(), { cause });
  });
  return readRows(answer, options);
}
