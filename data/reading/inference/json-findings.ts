/** Finds the columns of JSON rows whose texts are numbers or dates. The rows stay as they are. */
import { inRuns, runSliced, type Work } from '../../../core/slices.js';
import { isEmpty, namesNoQuantity, readerOf } from '../../table/cells.js';
import { typeColumns } from './column-types.js';
import type { TextColumn } from './readings.js';
import type { ColumnHint, Findings, LoadOptions } from '../types.js';

function* find(rows: readonly object[], hints: readonly ColumnHint[], locale?: string): Work<Findings> {
  const columns: TextColumn[] = [];
  for (const hint of hints) {
    const read = readerOf(hint.field);
    const cells: string[] = [];
    let hasOthers = false;
    yield* inRuns(rows.length, (start, end) => {
      for (const value of rows.slice(start, end).map(read)) {
        if (typeof value === 'string') cells.push(value);
        else hasOthers ||= !isEmpty(value) && typeof value !== 'number';
      }
    });
    if (!hasOthers) columns.push({ ...hint, cells });
  }
  const findings = yield* typeColumns(columns, { locale, prefersPoint: true, keepsText: true });
  // An id that the server has made a text is searched as a text.
  return new Map([...findings].filter(([field, { type }]) => type !== 'number' || !namesNoQuantity(field)));
}

export async function findInTexts(
  rows: readonly object[],
  columns: readonly ColumnHint[],
  { locale, signal }: LoadOptions,
): Promise<Findings> {
  return runSliced(find(rows, columns, locale), { signal });
}
