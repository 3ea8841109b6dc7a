import { isValues, type Filters, type SortKey } from '../criteria.js';
import { listedFormOf } from '../values/cell-values.js';

/** Which rows are wanted, and in what order. Texts are trimmed, and filters that are empty are left out. */
export interface Criteria {
  readonly sort: readonly SortKey[];
  readonly filters: Filters;
  readonly query: string;
}

export interface PageRequest extends Criteria {
  /** How many matching rows come before the page. */
  readonly offset: number;
  readonly limit: number;
  /** Aborted once the page is no longer needed. */
  readonly signal: AbortSignal;
}

export interface Page<Row> {
  /** No more than `limit`. If there are fewer before the end, the rest is asked for. */
  readonly rows: readonly Row[];
  /** How many rows match, on all pages together. Without it, the rows go on until an answer has none. */
  readonly total?: number;
  /** By field, what the table's row of `totals` shows for all the rows that match. */
  readonly totals?: Readonly<Record<string, unknown>>;
}

/** Gives a page of the rows that match. The message of what it throws is shown to the user. */
export type DataSource<Row> = (request: PageRequest) => Page<Row> | Promise<Page<Row>>;

const isSet = (value: unknown) => value != null && value !== '';

/** In one form, so that criteria that mean the same are equal as JSON. */
export function tidyCriteria({ sort, filters, query }: Criteria): Criteria {
  const tidy = Object.keys(filters)
    .sort()
    .map((field) => {
      const filter = filters[field];
      if (typeof filter === 'boolean') return [field, filter];
      if (isValues(filter)) return [field, filter.length ? [...new Set(filter.map(listedFormOf))] : ''];
      if (!filter || typeof filter !== 'object') return [field, `${filter ?? ''}`.trim()];
      const ends = Object.entries({ min: filter.min, max: filter.max }).filter(([, end]) => isSet(end));
      return [field, ends.length ? Object.fromEntries(ends) : ''];
    });
  return {
    sort: sort.map(({ field, direction }) => ({ field, direction })),
    filters: Object.fromEntries(tidy.filter(([, filter]) => isSet(filter))),
    query: query.trim(),
  };
}

/** `src` with the parameters of a request. Its own stay as they are written, unless they have the same names. */
export function pageUrl(src: string, { offset, limit, sort, query, filters }: Omit<PageRequest, 'signal'>): string {
  const parameters = new URLSearchParams({ offset: `${offset}`, limit: `${limit}` });
  for (const { field, direction } of sort) parameters.append('sort', `${field}:${direction}`);
  if (query) parameters.append('q', query);
  for (const [field, filter] of Object.entries(filters)) {
    if (typeof filter !== 'object') parameters.append(`filter[${field}]`, `${filter}`);
    else if (isValues(filter)) for (const value of filter) parameters.append(`filter[${field}][in]`, `${value ?? ''}`);
    else for (const [end, value] of Object.entries(filter!)) parameters.append(`filter[${field}][${end}]`, `${value}`);
  }
  const [, path, search = ''] = /^([^?#]*)(?:\?([^#]*))?/.exec(src)!;
  const own = search
    .split('&')
    .filter((pair) => [...new URLSearchParams(pair)].some(([name]) => !parameters.has(name)));
  return `${path}?${[...own, parameters].join('&')}`;
}
