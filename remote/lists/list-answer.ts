/** Finds the list, the total and the next link in an answer, wherever the common servers put them. */
import { Failure } from '../../core/failure.js';
import { defineMessages } from '../../core/i18n/messages.js';
import { isObject } from '../json.js';

const messages = defineMessages('reading', {
  noRows: 'The answer holds no list of rows.',
  noRowsBecause: 'The answer holds no list of rows: {detail}',
  listNotFound: 'The answer holds no list of rows. If there is one deeper down, name it with "rows-key".',
  severalLists: 'The answer holds several lists: {keys}. Name one with "rows-key".',
  noListAt: 'The answer holds no list at "{key}", where "rows-key" points.',
});

/** What an answer says about the rows that it does not hold. A member is left out if the answer is silent on it. */
export interface Paging {
  /** How many rows there are on all pages together. */
  total?: number;
  /** The address of the next page. */
  next?: string;
  /** Whether there is a next page, with or without an address. */
  hasMore?: boolean;
  /** @internal By field, the sums and the like of the rows on all pages. */
  totals?: Readonly<Record<string, unknown>>;
}

export interface ListAnswer extends Paging {
  list: unknown[];
}

type Envelope = Record<string, unknown>;
type Path = readonly string[];

const LIST_KEYS = ['rows', 'items', 'data', 'nodes', 'results', 'records', 'value'];

/** What is kept under these keys describes the answer, and is never its list. */
const SIDE_KEYS = /^(errors?|warnings|_?links|_?meta(data)?|pagination|paging|pageable|sort)$/;

/** Where an envelope keeps its counts and links. */
const PAGING_PATHS: readonly Path[] = [[], ['meta'], ['meta', 'pagination'], ['page'], ['pagination'], ['paging']];
const LINK_PATHS: readonly Path[] = [...PAGING_PATHS, ['links'], ['_links']];

/** In order of trust: beside `filter_count`, `total_count` leaves the filters out of account. */
const TOTAL_KEYS = [
  'total',
  '@odata.count',
  'totalElements',
  'totalItems',
  'total_items',
  'filter_count',
  'totalCount',
  'total_count',
  'items',
];
const NEXT_KEYS = ['@odata.nextLink', 'nextLink', 'next_page_url', 'next', 'has_more', 'hasMore'];

/** An address, as opposed to a page number or a bare cursor. */
const ADDRESS = /^https?:|^\/|^\S*\?/i;

const pathOf = (rowsKey: string): Path => rowsKey.split(/[.[\]]+/).filter(Boolean);

function valueAt(json: unknown, path: Path): unknown {
  return path.reduce((parent, key) => (Object.hasOwn(Object(parent), key) ? Object(parent)[key] : undefined), json);
}

/** Database drivers give counts as text. */
function countOf(value: unknown): number | undefined {
  return typeof value !== 'object' && /^\d{1,15}$/.test(String(value)) ? Number(value) : undefined;
}

/** The words of an error, which may be a text, an object with a message, or a list of either. */
function wordsOf(error: unknown): string | undefined {
  const first: unknown = Array.isArray(error) ? error[0] : error;
  const texts = isObject(first) ? [first.message, first.detail, first.title] : [first];
  return texts.find((text): text is string => !!text && typeof text === 'string')?.slice(0, 500);
}

/** What an answer that admits to a failure gives as the cause. */
function complaintIn(json: Envelope): string | undefined {
  const hasFailed = json.error === true || json.success === false || json.ok === false || json.status === 'error';
  return wordsOf(json.error) ?? wordsOf(json.errors) ?? (hasFailed ? wordsOf(json) : undefined);
}

/** The paths of the lists in the object at `path` that could hold rows. A usual name rules out the others. */
function listsAt(json: Envelope, path: Path): Path[] {
  const envelope = valueAt(json, path);
  if (!isObject(envelope)) return [];
  const keys = Object.keys(envelope).filter((key) => {
    const list = envelope[key];
    return Array.isArray(list) && !SIDE_KEYS.test(key) && (!list.length || list.some(isObject));
  });
  const usual = [...LIST_KEYS, 'content'].find((key) => keys.includes(key));
  return (usual ? [usual] : keys).map((key) => [...path, key]);
}

/** The path of the one list of objects, at the top or else one level down. A list with rows wins over empty ones. */
function searchList(json: Envelope): Path | undefined {
  const top = listsAt(json, []);
  if (top[0]?.[0] === 'content') return top[0];
  const below = Object.keys(json).flatMap((key) => (SIDE_KEYS.test(key) ? [] : listsAt(json, [key])));
  for (const paths of [top, below]) {
    const filled = paths.filter((path) => (valueAt(json, path) as unknown[]).length);
    if (filled.length === 1) return filled[0];
    const keys = filled.slice(0, 10).map((path) => path.join('.'));
    if (keys.length) throw new Failure(messages.severalLists({ keys: keys.join(', ') }));
  }
  return top[0] ?? below[0];
}

function linkIn(envelopes: readonly unknown[]): Paging {
  const places = envelopes.flatMap((envelope) => LINK_PATHS.map((path) => valueAt(envelope, path)));
  const values = places.flatMap((place) => NEXT_KEYS.map((key) => valueAt(place, [key])));
  const said = values.map((value) => valueAt(value, ['href']) ?? value).filter((value) => value !== undefined);
  const next = said.find((value): value is string => typeof value === 'string' && ADDRESS.test(value));
  if (next) return { next, hasMore: true };
  return said.length ? { hasMore: said.some(Boolean) } : {};
}

function totalIn(envelopes: readonly unknown[], length: number): number | undefined {
  const places = envelopes.flatMap((envelope) => PAGING_PATHS.map((path) => valueAt(envelope, path)));
  const find = (keys: readonly string[]) =>
    keys.flatMap((key) => places.flatMap((place) => countOf(valueAt(place, [key])) ?? []))[0];
  // Some servers mean the rows of this page by `count`.
  const count = find(['count']);
  return find(TOTAL_KEYS) ?? (count === length ? undefined : count);
}

/** The list at `path`, with what the objects around it say about it, the nearest first. */
function answerAt(json: Envelope, path: Path): ListAnswer {
  const list = (valueAt(json, path) ?? []) as unknown[];
  const around = path.map((_, depth) => valueAt(json, path.slice(0, depth))).reverse();
  // The `total` of a record, such as an order beside its `items`, counts no rows.
  const envelopes = around.filter((envelope) => path[0] === 'rows' || valueAt(envelope, ['id']) === undefined);
  const link = linkIn(envelopes);
  const total = totalIn(envelopes, list.length);
  const places = envelopes.flatMap((envelope) => PAGING_PATHS.map((place) => valueAt(envelope, [...place, 'totals'])));
  const totals = places.find(isObject);
  return { list, ...link, ...(total !== undefined && { total }), ...(totals && { totals }) };
}

/** The path of the list. Nothing need be there: some servers write an empty list as null, or leave it out. */
function pathOfList(json: Envelope, rowsKey: string): Path {
  const isEmptyHalPage = !json._embedded && countOf(valueAt(json, ['page', 'totalElements'])) !== undefined;
  if (rowsKey) {
    const path = Object.hasOwn(json, rowsKey) ? [rowsKey] : pathOf(rowsKey);
    const list = valueAt(json, path);
    if (Array.isArray(list) || list === null || isEmptyHalPage || complaintIn(json)) return path;
    throw new Failure(messages.noListAt({ key: rowsKey }));
  }
  const usual = LIST_KEYS.find((key) => Array.isArray(json[key]));
  if (usual) return [usual];
  const found = complaintIn(json) ? undefined : searchList(json);
  if (found) return found;
  const detail = complaintIn(json) ?? wordsOf(json);
  if (detail) throw new Failure(messages.noRowsBecause({ detail }));
  if (isEmptyHalPage) return ['_embedded'];
  const absent = LIST_KEYS.find((key) => json[key] === null);
  if (absent && !json.errors) return [absent];
  throw new Failure(messages.listNotFound());
}

/** An array is the list, unless `rowsKey` points into it, or it is a pair of counts and rows: `[{ total }, [...]]`. */
function answerInArray(json: unknown[], rowsKey: string): ListAnswer {
  const [counts, rows] = json;
  const named = rowsKey ? valueAt(json, pathOf(rowsKey)) : undefined;
  const isPair = json.length === 2 && isObject(counts) && Array.isArray(rows) && (named ?? rows) === rows;
  return isPair ? answerAt({ ...counts, rows }, ['rows']) : { list: Array.isArray(named) ? named : json };
}

/**
 * The list in a parsed answer: under `rowsKey` if that is given, else under a usual name, else the one list of objects
 * that it has. Throws a `Failure` if there is none, if there are several, or if an error stands beside an empty one.
 */
export function findList(json: unknown, rowsKey = ''): ListAnswer {
  if (json === null) return { list: [] };
  if (Array.isArray(json)) return answerInArray(json, rowsKey);
  if (!isObject(json)) throw new Failure(messages.noRows());
  const isTreeRoot = Array.isArray(json.children) && !LIST_KEYS.some((key) => Array.isArray(json[key]));
  if (isTreeRoot && !rowsKey) return { list: [json] };
  const answer = answerAt(json, pathOfList(json, rowsKey));
  const detail = answer.list.length ? undefined : complaintIn(json);
  if (detail) throw new Failure(messages.noRowsBecause({ detail }));
  return answer;
}

/** What the headers `X-Total-Count`, `Content-Range` and `Link` say. */
export function pagingInHeaders(headers: Headers): Paging {
  const range = /^(?!bytes).*\/(\d+)$/.exec(headers.get('content-range') ?? '');
  const total = countOf(headers.get('x-total-count')) ?? countOf(range?.[1]);
  const paging: Paging = total === undefined ? {} : { total };
  for (const [, address, parameters] of (headers.get('link') ?? '').matchAll(/<([^<>]*)>([^<]*)/g)) {
    const [, quoted, bare] = /;\s*rel\s*=\s*(?:"([^"]*)"|([^\s;,]+))/i.exec(parameters!) ?? [];
    const relations = (quoted ?? bare ?? '').toLowerCase().split(/\s+/);
    if (relations.includes('next')) return { ...paging, next: address, hasMore: true };
    if (relations.some((relation) => /^(first|prev|previous|last)$/.test(relation))) paging.hasMore = false;
  }
  return paging;
}
