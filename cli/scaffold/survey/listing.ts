/** How a list is paged, sorted and searched, as far as the names of its parameters tell. */
import type { Outline } from '../../../forms/schema/outline.js';
import type { Parameter } from './operations.js';

export interface Listing {
  /** The attributes of `<g-api>` that say how to ask. */
  readonly api: { readonly dialect?: string; readonly 'list-params'?: string };
  /** Whether the server does the paging. If not, the table reads all rows, and sorts, searches and filters them itself. */
  readonly isPaged: boolean;
  readonly searches: boolean;
  /** The largest page that the server gives. */
  readonly maxSize?: number;
  sorts(field: string): boolean;
  filters(field: string, kind: 'text' | 'range' | 'values' | 'truth'): boolean;
  /** Whether the fields that it sorts by are a guess. */
  readonly guessesSort: boolean;
}

/** The usual names for each part of a request, with no separators and in lower case. */
const NAMES = {
  offset: /^(offset|skip|start)$/,
  page: /^page(number|num|no|index)?$/,
  limit: /^(limit|perpage|pagesize|size|take|maxresults)$/,
  sort: /^(sort|ordering|sortby|orderby|sortfield)$/,
  direction: /^(order|direction|dir|sort(order|direction|dir)|order(direction|dir))$/,
  query: /^(search|q|query|keywords?|searchterm)$/,
};

type Found = Partial<Record<keyof typeof NAMES, Parameter>>;

const DJANGO_LOOKUPS = { text: ['__icontains'], range: ['__gte', '__lte'], values: ['__in'], truth: [''] };

const IN_THE_BROWSER = { isPaged: false, searches: true, sorts: () => true, filters: () => true, guessesSort: false };

const outlineOf = (parameter?: Parameter) => parameter?.schema.outline;

/** The values that a parameter lists, for itself or for its items. */
function valuesOf(parameter: Parameter | undefined): unknown[] | undefined {
  return outlineOf(parameter)?.values ?? parameter?.schema.at('items').outline.values;
}

function find(parameters: readonly Parameter[]): Found {
  const plain = (name: string) => name.toLowerCase().replace(/[^a-z]/g, '');
  const entries = Object.entries(NAMES).map(([part, names]) => [
    part,
    parameters.find(({ name }) => names.test(plain(name))),
  ]);
  return Object.fromEntries(entries) as Found;
}

/** The sort of a server that takes `-total` for a descending one, unless it has a parameter for the direction. */
function sortOf({ sort, direction }: Found): Pick<Listing, 'sorts' | 'guessesSort'> {
  const values = valuesOf(sort);
  const goesDown = (field: string) => !!direction || !!values?.includes(`-${field}`);
  return {
    sorts: (field) => !!sort && (values ? values.includes(field) && goesDown(field) : !field.includes('.')),
    guessesSort: !!sort && !values,
  };
}

function templateOf({ offset, page, limit, sort, direction, query }: Found, countsFromZero: boolean): string {
  const isUpperCase = valuesOf(direction)?.includes('DESC');
  const holes: [Parameter | undefined, string][] = [
    offset ? [offset, 'offset'] : [page, countsFromZero ? 'page - 1' : 'page'],
    [limit, 'limit'],
    [sort, direction ? 'field' : 'sort'],
    [sort && direction, isUpperCase ? "direction && (direction == 'asc' ? 'ASC' : 'DESC')" : 'direction'],
    [query, 'query'],
  ];
  return holes
    .flatMap(([parameter, hole]) => (parameter ? `${encodeURIComponent(parameter.name)}={${hole}}` : []))
    .join('&');
}

/** `answer` is that of the list. `isDjango` is what the rest of the document suggests. */
export function listingOf(query: readonly Parameter[], answer: Outline, isDjango: boolean): Listing {
  const has = (name: string) => query.some((parameter) => parameter.name === name);
  const found = find(query);
  const paged = {
    isPaged: true,
    searches: !!found.query,
    maxSize: outlineOf(found.limit)?.limit('maximum'),
    filters: () => false,
    ...sortOf(found),
  };

  const hasDjangoPages = ['results', 'next', 'previous'].every((key) => answer.properties.has(key));
  if (hasDjangoPages) {
    const filters: Listing['filters'] = (field, kind) =>
      DJANGO_LOOKUPS[kind].every((lookup) => has(field.replaceAll('.', '__') + lookup));
    const sort = sortOf({ sort: query.find(({ name }) => name === 'ordering') });
    return { ...paged, ...sort, api: { dialect: 'django' }, searches: has('search'), filters };
  }
  if (has('$skip') && has('$top')) return { ...paged, api: { dialect: 'odata' }, filters: () => has('$filter') };

  const page = outlineOf(found.page);
  const countsFromZero = page?.first('default') === 0 || (page?.limit('minimum') === 0 && !page.first('default'));
  if (countsFromZero && has('page') && has('size') && !found.query && !found.direction) {
    return { ...paged, api: { dialect: 'spring' } };
  }
  // The dialect also knows the server's CSRF token.
  const api = isDjango ? { dialect: 'django' } : {};
  if (!found.offset && !found.page) return { ...IN_THE_BROWSER, api };
  return { ...paged, api: { ...api, 'list-params': templateOf(found, countsFromZero) } };
}

/** Whether a request for a page gives this parameter a value. */
export function isFilledByPaging(parameter: Parameter, { isPaged }: Listing): boolean {
  const { offset, page, limit } = find([parameter]);
  return isPaged && !!(offset ?? page ?? limit);
}
