/**
 * A table's sort, filters and grouping as parameters of an address: `sort=-total,name`, `group=country`, and for a filter
 * `name.contains=ada`, `total.min=5`, `total.max=9`, `paid.is=true` or `status.in=open&status.in=paid`.
 */
import type { Parameter } from '../../core/routing/query.js';
import { wallTimeOf, type CellSpec } from './cells.js';
import { isFilter, isRange, isValues, type Filter, type Filters, type SortKey } from './criteria.js';

export interface TableCriteria {
  readonly sort: readonly SortKey[];
  readonly filters: Filters;
  readonly groupBy: readonly string[];
}

/** What the user can do with a column. An address can do no more. */
export interface ColumnRights {
  readonly field: string;
  /** `undefined` while no row has shown it. */
  readonly type?: ColumnType;
  readonly sorts: boolean;
  readonly groups: boolean;
  readonly filters?: 'values' | 'type';
}

type ColumnType = CellSpec['type'];
type Item = string | number | boolean | null;

const NUMBER = /^-?\d+(\.\d+)?(e[+-]?\d+)?$/;
const DATE = /^\d{4}-\d\d-\d\d(T[\d:.]+)?$/;

const truthIn = (text: string | undefined) => (text === 'true' ? true : text === 'false' ? false : undefined);

/** An empty text is an empty cell. A text that would read as something else stands in quotes. */
function readItem(text: string): Item {
  if (/^".*"$/s.test(text)) return text.slice(1, -1);
  if (!text) return null;
  return truthIn(text) ?? (NUMBER.test(text) && `${Number(text)}` === text ? Number(text) : text);
}

function writeItem(item: Item): string {
  const text = `${item ?? ''}`;
  return readItem(text) === item ? text : `"${text}"`;
}

function readEnd(text: string | undefined, type: ColumnType | undefined): number | string | undefined {
  if (text === undefined) return undefined;
  if ((type ?? 'number') === 'number' && NUMBER.test(text) && Number.isFinite(Number(text))) return Number(text);
  return (type ?? 'date') === 'date' && DATE.test(text) && !Number.isNaN(wallTimeOf(text)) ? text : undefined;
}

function readFilter({ field, type, filters }: ColumnRights, parameters: readonly Parameter[]): Filter {
  const all = (test: string) => parameters.filter(([name]) => name === `${field}.${test}`).map(([, value]) => value);
  if (filters === 'values') return all('in').map(readItem);
  const ends = ['min', 'max'].map((end) => [end, readEnd(all(end)[0], type)] as const);
  const range = Object.fromEntries(ends.filter(([, value]) => value !== undefined));
  if (isFilter(range)) return range;
  const truth = (type ?? 'boolean') === 'boolean' ? truthIn(all('is')[0]) : undefined;
  return truth ?? (type === 'boolean' ? undefined : all('contains')[0]);
}

function writeFilter(field: string, filter: Filter): Parameter[] {
  if (!isFilter(filter)) return [];
  if (isValues(filter)) return filter.map((item) => [`${field}.in`, writeItem(item)]);
  if (!isRange(filter)) return [[`${field}.${typeof filter === 'boolean' ? 'is' : 'contains'}`, `${filter}`]];
  return Object.entries(filter).flatMap(([end, value]) => (`${value ?? ''}` ? [[`${field}.${end}`, `${value}`]] : []));
}

/** A comma in a field's name is doubled. */
const joinFields = (fields: readonly string[]) => fields.map((field) => field.replaceAll(',', ',,')).join();
const splitFields = (text: string) => (text.match(/(,,|[^,])+/g) ?? []).map((field) => field.replaceAll(',,', ','));

const writeSort = (sort: readonly SortKey[]) =>
  joinFields(sort.map(({ field, direction }) => (direction === 'desc' ? `-${field}` : field)));

function readSort(words: readonly string[], fields: readonly string[]): SortKey[] {
  const keys = words.flatMap((word): SortKey[] => {
    if (fields.includes(word)) return [{ field: word, direction: 'asc' }];
    return word.startsWith('-') && fields.includes(word.slice(1)) ? [{ field: word.slice(1), direction: 'desc' }] : [];
  });
  return keys.filter((key, at) => keys.findIndex(({ field }) => field === key.field) === at);
}

/** What an address asks for. Whatever it leaves out, or gets wrong, is as in `initial`. */
export function readCriteria(
  parameters: readonly Parameter[],
  columns: readonly ColumnRights[],
  initial: TableCriteria,
): TableCriteria {
  const textOf = (wanted: string) => parameters.find(([name]) => name === wanted)?.[1];
  const fieldsThat = (right: 'sorts' | 'groups') => columns.filter((column) => column[right]).map(({ field }) => field);
  /** An empty parameter takes the initial list away, whereas one with nothing usable in it does not count. */
  const listIn = <T>(name: string, read: (words: string[]) => T[]) => {
    const list = read(splitFields(textOf(name) ?? ''));
    return list.length || textOf(name) === '' ? list : undefined;
  };
  const sortable = [...fieldsThat('sorts'), ...initial.sort.map(({ field }) => field)];
  const groupable = [...fieldsThat('groups'), ...initial.groupBy];
  const filters = columns.flatMap((column) => {
    const filter = column.filters && readFilter(column, parameters);
    return isFilter(filter) ? [[column.field, filter] as const] : [];
  });
  return {
    sort: listIn('sort', (words) => readSort(words, sortable)) ?? initial.sort,
    groupBy:
      listIn('group', (words) => [...new Set(words)].filter((word) => groupable.includes(word))) ?? initial.groupBy,
    filters: filters.length || textOf('filter') === '' ? Object.fromEntries(filters) : initial.filters,
  };
}

/** The parameters for what differs from `initial`. */
export function writeCriteria(criteria: TableCriteria, initial: TableCriteria): Parameter[] {
  const partsOf = ({ sort, groupBy, filters }: TableCriteria): Parameter[][] => {
    const tests = Object.entries(filters).flatMap(([field, filter]) => writeFilter(field, filter));
    return [[['sort', writeSort(sort)]], [['group', joinFields(groupBy)]], tests.length ? tests : [['filter', '']]];
  };
  const usual = partsOf(initial);
  return partsOf(criteria).flatMap((part, at) => (JSON.stringify(part) === JSON.stringify(usual[at]) ? [] : part));
}
