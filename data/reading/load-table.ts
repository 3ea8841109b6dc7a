import { lazy } from '../../core/lazy.js';
import { inRuns, runSliced } from '../../core/slices.js';
import { timeOf } from '../table/cells.js';
import { inferFields, valuesIn } from '../table/columns.js';
import { KeyFinder } from './key-finder.js';
import { loadAllRows, type AllRows } from './load-all-rows.js';
import type { ColumnHint, LoadOptions } from './types.js';

const textReader = lazy('reader of amounts and dates', () => import('./inference/json-findings.js'));

/** Digits with at most a currency before them, a day and a year, or a month. Most answers have no such text. */
const NUMERIC =
  /^(\P{L}{0,4}|[A-Z]{1,3}\P{L}{1,3}|\p{L}{2}\.? ?)\d|\d\D{1,12}\d{4}\b|^\p{L}{3}-\d\d$|^\p{L}{3,9} (19|20)\d\d$/u;

function mayBeNumeric(value: unknown): boolean {
  return typeof value === 'string' && value.length < 60 && NUMERIC.test(value) && Number.isNaN(timeOf(value));
}

/** The fields of all rows, if some of them start further down than a table searches by itself. */
async function fieldsOfAll(rows: readonly object[], { signal }: LoadOptions): Promise<string[] | undefined> {
  const finder = new KeyFinder();
  await runSliced(
    inRuns(rows.length, (start, end) => finder.search(rows.slice(start, end))),
    { signal },
  );
  const fields = inferFields(rows, finder.rows);
  return fields.length > inferFields(rows).length ? fields : undefined;
}

/** `loadAllRows` for a table. */
export async function loadTable(url: string, options: LoadOptions): Promise<AllRows> {
  return completeTable(await loadAllRows(url, options), options);
}

/** Adds what a table has to know about JSON: its fields, and where its texts are amounts or dates. */
export async function completeTable(answer: AllRows, options: LoadOptions): Promise<AllRows> {
  if (answer.fields) return answer;
  const { rows } = answer;
  const { columns = [] } = options;
  const fields = columns.length ? undefined : await fieldsOfAll(rows, options);
  const shown = columns.length ? columns : (fields ?? inferFields(rows)).map((field): ColumnHint => ({ field }));
  const open = shown.filter(({ field, type }) => !type && valuesIn(rows, field).some(mayBeNumeric));
  // The rows are of use without that reader, whose failure to load has been reported.
  const reader = open.length ? await textReader.load().catch(() => undefined) : undefined;
  return { ...answer, fields, ...(reader && { findings: await reader.findInTexts(rows, open, options) }) };
}
