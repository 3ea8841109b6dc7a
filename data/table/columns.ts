/** Columns worked out from the rows. Only a sample is looked at, so a million rows cost no more than a few thousand. */
import { isEmpty, plainText, readerOf, timeOf, wordsOf } from './cells.js';
import type { ColumnType } from '../reading/types.js';

export const COLUMN_TYPES = ['text', 'number', 'date', 'boolean', 'icon'] as const satisfies ColumnType[];

const SAMPLE_SIZE = 100;
const MAX_SEARCHED = 10_000;
export const MAX_NESTING = 3;

export const sampleOf = <Row>(rows: readonly Row[]): Row[] => rows.slice(0, SAMPLE_SIZE);

export const isRecord = (value: unknown): value is object =>
  !!value && Object.getPrototypeOf(value) === Object.prototype;

/** The fields of the first rows, and then of some `later` ones. A nested object gives a path for each of its own. */
export function inferFields(rows: readonly object[], later: readonly object[] = []): string[] {
  const sample = [...sampleOf(rows), ...later];
  const fields = new Set<string>();
  const parents = new Set<string>();
  const visit = (record: object, prefix: string, depth: number) => {
    for (const [name, value] of Object.entries(record)) {
      if (isRecord(value) && depth < MAX_NESTING) visit(value, `${prefix}${name}.`, depth + 1);
      else if (typeof value !== 'function') fields.add(prefix + name);
      if (prefix) parents.add(prefix.slice(0, -1));
    }
  };
  for (const row of sample) visit(row ?? {}, '', 1);
  // An object that is null in some rows is no column of its own.
  const hasValue = (field: string) => sample.map(readerOf(field)).some((value) => !isEmpty(value) && !isRecord(value));
  return [...fields].filter((field) => !parents.has(field) || hasValue(field));
}

function typeOf(value: unknown): ColumnType {
  if (typeof value === 'number' || typeof value === 'bigint') return 'number';
  if (typeof value === 'boolean') return 'boolean';
  return Number.isNaN(timeOf(value)) ? 'text' : 'date';
}

/** The values of a field in the first rows. If it is empty there, those of rows that are spread over the rest. */
export function valuesIn(rows: readonly object[], field: string): unknown[] {
  const read = readerOf(field);
  const values = sampleOf(rows)
    .map(read)
    .filter((value) => !isEmpty(value));
  if (values.length) return values;
  const step = Math.ceil(rows.length / MAX_SEARCHED);
  for (let index = rows.length - 1; index >= SAMPLE_SIZE && values.length < SAMPLE_SIZE; index -= step) {
    const value = read(rows[index]!);
    if (!isEmpty(value)) values.push(value);
  }
  return values;
}

/** Whether a field's numbers are all days, written as in 20240304. */
export function holdsDayNumbers(rows: readonly object[], field: string): boolean {
  const values = valuesIn(rows, field);
  return (
    values.length > 0 &&
    values.every((value) => /^(19|20)\d\d(0[1-9]|1[012])(0[1-9]|[12]\d|3[01])$/.test(plainText(value)))
  );
}

/** The type of most of a field's values, so that one stray "n/a" does not turn numbers into text. */
export function inferType(rows: readonly object[], field: string): ColumnType {
  const types = valuesIn(rows, field).map(typeOf);
  return COLUMN_TYPES.find((type) => types.filter((other) => other === type).length > types.length / 2) ?? 'text';
}

/** `firstName` and `first_name` give "First name". A header that was written for people stays, as `0-4` does. */
export function labelOf(field: string): string {
  if (/[^\p{L}\p{N}_.-]|^\p{Lu}[^_]*[.-]|^[.-]|\d[.-]+(\d|$)|_-\d/u.test(field)) return field.trim();
  const text = wordsOf(field)
    .map((word) => (/^(id|url)$/i.test(word) ? word.toUpperCase() : /^.\p{Ll}/u.test(word) ? word.toLowerCase() : word))
    .join(' ');
  return text.replace(/^./u, (first) => first.toUpperCase()) || field;
}
