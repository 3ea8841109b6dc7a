/** Sorts and then filters the rows of a `RowView`. It loads on first use. */
import { portion, type Work } from '../../core/slices.js';
import type { CellSpec } from './cells.js';
import type { SortKey } from './criteria.js';
import { filterRows, type Condition } from './row-filter.js';
import { sortRows } from './row-sort.js';

/** A sort, finished or not. It outlives changes of the filters, which therefore never start it again. */
export interface Sorting {
  readonly keys: readonly (CellSpec & SortKey)[];
  work?: Work<void>;
  order?: Uint32Array;
}

function* sort(rows: readonly object[], sorting: Sorting): Work<void> {
  sorting.order = yield* sortRows(rows, sorting.keys);
}

/** The indexes of the matching rows, in order. */
export function* arrange(
  rows: readonly object[],
  sorting: Sorting,
  conditions: readonly Condition[],
): Work<Uint32Array | undefined> {
  const share = sorting.order || !sorting.keys.length ? 0 : conditions.length ? 0.7 : 1;
  yield* portion(0, share, (sorting.work ??= sort(rows, sorting)));
  return yield* portion(share, 1, filterRows(rows, sorting.order, conditions));
}
