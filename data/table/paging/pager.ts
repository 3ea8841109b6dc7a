import { Repeats, type ListPart } from '../../../remote/lists/list-pages.js';
import type { Criteria, DataSource } from './data-source.js';

/** Reads the rows that match one set of criteria. It may remember what it learns, so a reload opens a new one. */
export interface Pager<Row> {
  /** The size of the pages to ask for, if the source has a say in that. */
  pageSize?(signal: AbortSignal): Promise<number | undefined>;
  /** The rows from `offset` on, and `limit` of them at most. */
  read(offset: number, limit: number, signal: AbortSignal): Promise<ListPart<Row>>;
}

/** What opens pagers. `limit` is the size of page that the table would like. */
export interface PagerSource<Row> {
  open(criteria: Criteria, limit: number): Pager<Row>;
}

export type PagedSource<Row> = DataSource<Row> | PagerSource<Row>;

/** A function that gives no total has come to its end when it gives no rows, or the same ones again. */
function pagerOf<Row>(source: DataSource<Row>, criteria: Criteria): Pager<Row> {
  const repeats = new Repeats();
  return {
    async read(offset, limit, signal) {
      const page = await source({ ...criteria, offset, limit, signal });
      if (!Array.isArray(page?.rows) || page.total != null) return page;
      const rows = repeats.has(page, offset) ? [] : page.rows;
      return { ...page, rows, isLast: !rows.length };
    },
  };
}

export function openPager<Row>(source: PagedSource<Row>, criteria: Criteria, limit: number): Pager<Row> {
  return typeof source === 'function' ? pagerOf(source, criteria) : source.open(criteria, limit);
}
