/** What a column's value filter lists. */
import { inRuns, type Work } from '../../../core/slices.js';
import { plainText, readerOf, type CellSpec } from '../cells.js';
import { filterRows } from '../stages/row-filter.js';
import { sortRows } from '../stages/row-sort.js';
import { FilterStage } from '../stages/standard-stages.js';
import type { TableSettings } from '../table-view.js';
import { itemsOf, valueKeyOf } from './cell-values.js';

export interface CountedValue {
  /** As the first row or the option has it. */
  readonly value: unknown;
  /** Empty for an empty cell. */
  label: string;
  /** How many rows hold it. */
  count: number;
}

export interface CountedColumn extends CellSpec {
  format(value: unknown): string | undefined;
}

/** The indexes of the rows that pass the query and the filters of all fields but one; none if that is all rows. */
export function* passingOthers(
  rows: readonly object[],
  settings: TableSettings<object>,
  field: string,
): Work<Uint32Array | undefined> {
  const conditions = new FilterStage().plan({ rows }, { ...settings, filters: { ...settings.filters, [field]: null } });
  return conditions && (yield* filterRows(rows, undefined, conditions));
}

/**
 * The distinct values of a column in some rows, in the column's own order. The column's options and the `known` values
 * are listed even if no row holds them; the options come first, in their order.
 */
export function* countValues(
  column: CountedColumn,
  rows: readonly object[],
  order?: ArrayLike<number>,
  known: readonly unknown[] = [],
): Work<CountedValue[]> {
  const found = new Map<string, CountedValue>();
  const entryOf = (value: unknown) => {
    const key = valueKeyOf(value);
    let entry = found.get(key);
    if (!entry) {
      entry = { value, label: '', count: 0 };
      found.set(key, entry);
    }
    return entry;
  };
  for (const { value } of column.options?.list.options ?? []) entryOf(value);
  const optionCount = found.size;
  const read = readerOf(column.field);
  yield* inRuns((order ?? rows).length, (start, end) => {
    for (let at = start; at < end; at++) {
      const cell = read(rows[order ? order[at]! : at]!);
      if (!Array.isArray(cell)) entryOf(cell).count++;
      else for (const entry of new Set(itemsOf(cell).map(entryOf))) entry.count++;
    }
  });
  for (const value of known) entryOf(value);

  const entries = [...found.values()];
  yield* inRuns(entries.length, (start, end) => {
    for (const entry of entries.slice(start, end)) entry.label = column.format(entry.value) ?? plainText(entry.value);
  });
  const others = entries.slice(optionCount);
  const sorted = yield* sortRows(others, [{ ...column, field: 'value', direction: 'asc' }]);
  return entries.slice(0, optionCount).concat(Array.from(sorted, (index) => others[index]!));
}
