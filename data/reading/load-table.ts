import { lazy } from '../../core/lazy.js';
import { timeOf } from '../table/cells.js';
import { inferFields, valuesIn } from '../table/columns.js';
import { loadAllRows, type AllRows } from './load-all-rows.js';
import type { ColumnHint, LoadOptions } from './types.js';

const textReader = lazy('reader of amounts and dates', () => import('./inference/json-findings.js'));

/** Digits with at most a currency before them, or a day and a year. Most answers have no such text. */
const NUMERIC = /^(\P{L}{0,4}|[A-Z]{1,3}\P{L}{1,3}|\p{L}{2}\.? ?)\d|\d\D{1,12}\d{4}\b/u;

function mayBeNumeric(value: unknown): boolean {
  return typeof value === 'string' && value.length < 60 && NUMERIC.test(value) && Number.isNaN(timeOf(value));
}

/** `loadAllRows` for a table, which also has to know where the texts of JSON are amounts or dates. */
export async function loadTable(url: string, options: LoadOptions): Promise<AllRows> {
  const answer = await loadAllRows(url, options);
  const { rows, fields } = answer;
  if (fields) return answer;
  const shown = options.columns?.length ? options.columns : inferFields(rows).map((field): ColumnHint => ({ field }));
  const open = shown.filter(({ field, type }) => !type && valuesIn(rows, field).some(mayBeNumeric));
  // The rows are of use without that reader, whose failure to load has been reported.
  const reader = open.length ? await textReader.load().catch(() => undefined) : undefined;
  return reader ? { ...answer, findings: await reader.findInTexts(rows, open, options) } : answer;
}
