import { isEmpty, readerOf, timeOf } from '../cells.js';
import { inferFields } from '../columns.js';
import type { ColumnHint } from '../../reading/types.js';

/** Decimals and UUIDs travel as text, but a database refuses to search in them. */
const NOT_WORDS = /^(-?\d+\.\d+|[\da-f]{8}(-[\da-f]{4}){3}-[\da-f]{12})$/i;

function holdsText(rows: readonly object[], field: string): boolean {
  const values = rows.map(readerOf(field)).filter((value) => !isEmpty(value));
  return values.some((value) => typeof value === 'string' && !NOT_WORDS.test(value) && Number.isNaN(timeOf(value)));
}

/** The fields of the text columns. `sample` is called only if a column has no declared type, or none is declared. */
export async function textFields(
  columns: readonly ColumnHint[],
  sample: () => Promise<readonly object[]>,
): Promise<string[]> {
  const rows = columns.length && columns.every(({ type }) => type) ? [] : await sample();
  const all: readonly ColumnHint[] = columns.length ? columns : inferFields(rows).map((field) => ({ field }));
  // A list with no rows at all shows nothing about its fields, and has nothing to find either.
  const isText = ({ field, type }: ColumnHint) => (type ? type === 'text' : !rows.length || holdsText(rows, field));
  return [...new Set(all.filter(isText).map(({ field }) => field))];
}
