import { ExactSum } from '../../../core/text/exact-sum.js';
import { isEmpty, measureOf, readerOf, type CellSpec } from '../cells.js';

/** What the cells of a range come to. */
export interface RangeSummary {
  /** How many of them are not empty. */
  readonly count: number;
  /** Of those that are numbers; `null` if none is. */
  readonly sum: number | null;
  readonly average: number | null;
}

export function summarize(rows: readonly object[], columns: readonly CellSpec[]): RangeSummary {
  const sum = new ExactSum();
  let [count, numbers] = [0, 0];
  for (const column of columns) {
    const measure = column.type === 'number' ? measureOf(column) : undefined;
    for (const value of rows.map(readerOf(column.field))) {
      if (isEmpty(value)) continue;
      count++;
      const size = measure?.(value) ?? NaN;
      if (Number.isNaN(size)) continue;
      numbers++;
      sum.add(size);
    }
  }
  if (!numbers) return { count, sum: null, average: null };
  // Beyond 15 digits lies the noise of the division.
  return { count, sum: sum.value, average: Number((sum.value / numbers).toPrecision(15)) };
}
