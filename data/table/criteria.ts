/** What rows are sorted and filtered by. The work itself loads on first use. */
import { unknownName, UsageError } from '../../core/diagnostics.js';
import { isEmpty, plainText, wallTimeOf } from './cells.js';
import type { ListedValues } from '../../remote/dialect.js';

export type SortDirection = 'asc' | 'desc';

export interface SortKey {
  readonly field: string;
  readonly direction: SortDirection;
}

/** Throws a `UsageError` for anything but a list of sort keys. */
export function checkSort(sort: readonly SortKey[]): void {
  if (!Array.isArray(sort) || sort.some((key) => typeof key?.field !== 'string')) {
    throw new UsageError(`"sort" must be a list such as [{ field: 'name', direction: 'asc' }].`);
  }
  for (const { direction } of sort) {
    if (direction !== 'asc' && direction !== 'desc') throw unknownName('direction', `${direction}`, ['asc', 'desc']);
  }
}

/** What a press on a header does: ascending, descending, unsorted. With `keepOthers`, the other keys stay. */
export function cycleSort(sort: readonly SortKey[], field: string, keepOthers: boolean): SortKey[] {
  const kept = sort.filter((key) => keepOthers || key.field === field);
  if (!kept.some((key) => key.field === field)) return [...kept, { field, direction: 'asc' }];
  return kept.flatMap((key) =>
    key.field !== field ? key : key.direction === 'asc' ? { field, direction: 'desc' } : [],
  );
}

/** Both ends are included, and either may be left out. Numbers for a number column, ISO dates for a date column. */
export interface RangeFilter {
  readonly min?: number | string | null;
  readonly max?: number | string | null;
}

/** The values of which a cell has to hold one. `null` stands for an empty cell, and an `id` for its record. */
export type ValuesFilter = ListedValues;

/** A text that a cell has to contain in any case, a range, a list of values, or yes or no. Empty is no filter. */
export type Filter = string | RangeFilter | ValuesFilter | boolean | null | undefined;

/** By field. */
export type Filters = Readonly<Record<string, Filter>>;

const DAY = 86_400_000;

export const isValues = (filter: Filter): filter is ValuesFilter => Array.isArray(filter);

export const isRange = (filter: Filter): filter is RangeFilter =>
  !!filter && typeof filter === 'object' && !isValues(filter);

/** An end of a range as a number or a wall time. A last day counts to its end. */
export function limitOf(end: RangeFilter['min'], isLast: boolean): number {
  if (isEmpty(end)) return isLast ? Infinity : -Infinity;
  return Number.isNaN(+end!) ? wallTimeOf(end) + (isLast && `${end}`.length === 10 ? DAY - 1 : 0) : +end!;
}

/** Throws a `UsageError` for anything but filters by field. */
export function checkFilters(filters: Filters): void {
  const isWrong = (filter: Filter) =>
    isRange(filter) &&
    Object.entries(filter).some(([name, end]) => !/^(min|max)$/.test(name) || Number.isNaN(limitOf(end, false)));
  if (typeof filters === 'object' && !Array.isArray(filters) && !Object.values(filters).some(isWrong)) return;
  throw new UsageError(
    `"filters" must be an object such as { city: 'burg', state: ['open'], pay: { min: 5 }, due: { max: '2024-03-04' } }.`,
  );
}

/** Whether it can leave a row out. */
export function isFilter(filter: Filter): boolean {
  if (isValues(filter)) return filter.length > 0;
  return isRange(filter) ? !isEmpty(filter.min) || !isEmpty(filter.max) : !!plainText(filter).trim();
}
