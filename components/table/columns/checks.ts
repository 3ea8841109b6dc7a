/** Mistakes that only show once the rows are there. */
import { nearest, unknownName } from '../../../core/diagnostics.js';
import { readerOf } from '../../../data/table/cells.js';
import { inferFields } from '../../../data/table/columns.js';
import type { RowViewSettings } from '../../../data/table/table-view.js';
import { reportMistake } from '../../base/element/mistakes.js';

/** Reports a `row-key` that no row has. A field may be missing from all, so it is only reported if one is spelt like it. */
export function checkFields(table: Element, { rows, rowKey, columns, sort, filters }: RowViewSettings<object>): void {
  const fields = [...columns, ...sort].map(({ field }) => field).concat(Object.keys(filters));
  const isMissing = (field: string) => {
    const read = readerOf(field);
    return field && rows.length && !rows.some((row) => read(row) !== undefined);
  };
  if (isMissing(rowKey)) reportMistake(table, unknownName('row-key', rowKey, inferFields(rows)));
  for (const field of fields.filter(isMissing)) {
    const unused = inferFields(rows).filter((other) => !fields.includes(other));
    const meant = nearest(field, unused, field.length > 6 ? 3 : 2);
    if (meant) reportMistake(table, unknownName('field', field, [meant]));
  }
}
