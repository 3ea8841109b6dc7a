import { Failure } from '../../../core/failure.js';
import { defineMessages } from '../../../core/i18n/messages.js';
import type { ListPart } from '../../../remote/lists/list-pages.js';
import type { Pager } from './pager.js';

const messages = defineMessages('pages', {
  noRows: 'The answer has no list of "rows".',
  noTotal: 'The answer has no "total" that counts the rows.',
  tooMany: 'The answer has {count} rows, but only {limit} were asked for.',
  tooFew: {
    one: 'The answer counts {count} row, but has none after row {offset}.',
    other: 'The answer counts {count} rows, but has none after row {offset}.',
  },
  noLink: 'The server has rows after row {offset}, but its link to them cannot be followed.',
  changed: 'The data changed while it was being read. Try again.',
});

const WALK_PAGE_SIZE = 1000;

function check<Row>(part: ListPart<Row> | undefined, offset: number, limit: number): ListPart<Row> {
  const { rows, total, isLast } = part ?? {};
  if (!Array.isArray(rows) || rows.some((row) => !row || typeof row !== 'object')) throw new Failure(messages.noRows());
  if (rows.length > limit) throw new Failure(messages.tooMany({ count: rows.length, limit }));
  if (total === undefined) {
    if (!rows.length && !isLast) throw new Failure(messages.noLink({ offset }));
    return { rows, isLast };
  }
  if (!Number.isSafeInteger(total) || total < 0) throw new Failure(messages.noTotal());
  if (!rows.length && offset < total) throw new Failure(messages.tooFew({ count: total, offset }));
  if (rows.length && offset + rows.length > total) throw new Failure(messages.noTotal());
  return { rows, total, isLast: offset + rows.length >= total };
}

/** A whole page, also from a source that gives fewer rows at a time. Rejects an answer that is no page. */
export async function readPage<Row>(
  pager: Pager<Row>,
  offset: number,
  limit: number,
  signal: AbortSignal,
): Promise<ListPart<Row>> {
  for (let rows: Row[] = []; ;) {
    const rest = [offset + rows.length, limit - rows.length] as const;
    const answer = await pager.read(...rest, signal);
    signal.throwIfAborted();
    const part = check(answer, ...rest);
    rows = rows.concat(part.rows);
    if (part.isLast || rows.length >= limit) return { ...part, rows, ...(answer.totals && { totals: answer.totals }) };
  }
}

export interface WalkOptions {
  readonly signal?: AbortSignal;
  /** How many rows are asked for at a time, unless the source has a size of its own. */
  readonly limit?: number;
  /** From 0 to 1, or `null` if there is no total. */
  readonly progress?: (fraction: number | null) => void;
}

/**
 * Every matching row, page by page. It fails if the total changes on the way, or with no total if a page has a row of
 * the one before, since rows would be missed or repeated.
 */
export async function* walkPages<Row>(
  pager: Pager<Row>,
  { signal = new AbortController().signal, limit = WALK_PAGE_SIZE, progress }: WalkOptions = {},
  keyOf = (row: Row): unknown => row,
): AsyncGenerator<ListPart<Row>, void> {
  const size = (await pager.pageSize?.(signal)) ?? limit;
  let before: ListPart<Row> | undefined;
  for (let offset = 0; !before?.isLast; offset += size) {
    signal.throwIfAborted();
    const page = await readPage(pager, offset, size, signal);
    const { rows, total } = page;
    const seen = new Set(total === undefined ? before?.rows.map(keyOf) : []);
    const hasChanged = total !== (before?.total ?? total) || rows.some((row) => seen.has(keyOf(row)));
    if (hasChanged) throw new Failure(messages.changed());
    progress?.(total === undefined ? null : total ? (offset + rows.length) / total : 1);
    before = page;
    yield page;
  }
}
