/** Columns worked out from the rows. Only the first rows are looked at, so a million cost no more than a hundred. */
import { isEmpty, readerOf, timeOf, wordsOf } from './cells.js';
import type { ColumnType } from '../reading/types.js';

export const COLUMN_TYPES = ['text', 'number', 'date', 'boolean', 'icon'] as const satisfies ColumnType[];

const SAMPLE_SIZE = 100;
const MAX_NESTING = 3;

export const sampleOf = <Row>(rows: readonly Row[]): Row[] => rows.slice(0, SAMPLE_SIZE);

const isRecord = (value: unknown): value is object => !!value && Object.getPrototypeOf(value) === Object.prototype;

/** The fields that the rows have, in order of appearance. A nested object gives a path for each of its own. */
export function inferFields(rows: readonly object[]): string[] {
  const fields = new Set<string>();
  const parents = new Set<string>();
  const visit = (record: object, prefix: string, depth: number) => {
    for (const [name, value] of Object.entries(record)) {
      if (isRecord(value) && depth < MAX_NESTING) visit(value, `${prefix}${name}.`, depth + 1);
      else if (typeof value !== 'function') fields.add(prefix + name);
      if (prefix) parents.add(prefix.slice(0, -1));
    }
  };
  const sample = sampleOf(rows);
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

/** The type of most of a field's values, so that one stray "n/a" does not turn numbers into text. */
export function inferType(rows: readonly object[], field: string): ColumnType {
  const types = sampleOf(rows)
    .map(readerOf(field))
    .filter((value) => !isEmpty(value))
    .map(typeOf);
  return COLUMN_TYPES.find((type) => types.filter((other) => other === type).length > types.length / 2) ?? 'text';
}

/** `firstName` and `first_name` give "First name". A header that was written for people stays as it is. */
export function labelOf(field: string): string {
  if (/[^\p{L}\p{N}_.-]/u.test(field) || /^\p{Lu}[^_]*[.-]/u.test(field)) return field.trim();
  const text = wordsOf(field)
    .map((word) => (/^(id|url)$/i.test(word) ? word.toUpperCase() : /^.\p{Ll}/u.test(word) ? word.toLowerCase() : word))
    .join(' ');
  return text.replace(/^./u, (first) => first.toUpperCase()) || field;
}
