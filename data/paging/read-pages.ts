import { Failure } from '../../core/failure.js';
import { defineMessages } from '../../core/messages.js';
import type { Criteria, DataSource, Page, PageRequest } from './data-source.js';

const messages = defineMessages('pages', {
  noRows: 'The answer has no list of "rows".',
  noTotal: 'The answer has no "total" that counts the rows.',
  tooMany: 'The answer has {count} rows, but only {limit} were asked for.',
  tooFew: {
    one: 'The answer counts {count} row, but has none after row {offset}.',
    other: 'The answer counts {count} rows, but has none after row {offset}.',
  },
  changed: 'The data changed while it was being read. Try again.',
});

const WALK_PAGE_SIZE = 1000;

function check<Row>(page: Page<Row> | undefined, { offset, limit }: PageRequest): Page<Row> {
  const { rows, total = NaN } = page ?? {};
  if (!Array.isArray(rows) || rows.some((row) => !row || typeof row !== 'object')) throw new Failure(messages.noRows());
  if (!Number.isSafeInteger(total) || total < 0) throw new Failure(messages.noTotal());
  if (rows.length > limit) throw new Failure(messages.tooMany({ count: rows.length, limit }));
  if (!rows.length && offset < total) throw new Failure(messages.tooFew({ count: total, offset }));
  if (rows.length && offset + rows.length > total) throw new Failure(messages.noTotal());
  return { rows, total };
}

/** A whole page, also from a source that gives fewer rows at a time. Rejects an answer that is no page. */
export async function readPage<Row>(source: DataSource<Row>, request: PageRequest): Promise<Page<Row>> {
  for (let rows: Row[] = []; ;) {
    const rest = { ...request, offset: request.offset + rows.length, limit: request.limit - rows.length };
    const answer = await source(rest);
    request.signal.throwIfAborted();
    const { rows: more, total } = check(answer, rest);
    rows = rows.concat(more);
    if (rows.length >= Math.min(request.limit, total - request.offset)) return { rows, total };
  }
}

export interface WalkOptions {
  readonly signal?: AbortSignal;
  /** How many rows are asked for at a time. */
  readonly limit?: number;
  /** From 0 to 1. */
  readonly progress?: (fraction: number) => void;
}

/** Every matching row, page by page. It fails if the total changes on the way, since rows would be missed or repeated. */
export async function* walkPages<Row>(
  source: DataSource<Row>,
  criteria: Criteria,
  { signal = new AbortController().signal, limit = WALK_PAGE_SIZE, progress }: WalkOptions = {},
): AsyncGenerator<Page<Row>, void> {
  for (let offset = 0, total = Infinity; offset < total; offset += limit) {
    signal.throwIfAborted();
    const page = await readPage(source, { ...criteria, offset, limit, signal });
    if (offset && page.total !== total) throw new Failure(messages.changed());
    total = page.total;
    progress?.(total ? (offset + page.rows.length) / total : 1);
    yield page;
  }
}
