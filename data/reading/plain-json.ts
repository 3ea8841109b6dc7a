import { isObject } from '../../remote/json.js';
import { findList } from '../../remote/lists/list-answer.js';
import type { ColumnHint, ColumnType, Download, LoadedRows, LoadOptions, Row } from './types.js';

/** Up to this size, parsing in one go takes no longer than a few frames. */
const MAX_PLAIN_BYTES = 2 ** 21;

/** A JSON number with so many digits that a double may round it. It may also match inside a string. */
export const LONG_INTEGER = /[:,[]\s*-?\d{16}/;

export function isJsonLines({ contentType, url }: Download): boolean {
  return /(ndjson|jsonl(ines)?)([; ]|$)/i.test(`${contentType} ${url}`.replace(/[?#].*/, ''));
}

/** Whether a value is of its column's type as it stands. */
function fits(value: unknown, type?: ColumnType): boolean {
  if (value == null) return true;
  if (type === 'date') return /^\d{4}-\d\d-\d\d(T|$)/.test(String(value));
  return (type !== 'number' && type !== 'boolean') || typeof value === type;
}

/** Whether the rows have a column under its exact name, with values that need no conversion. */
function isReady(rows: Row[], { field, type }: ColumnHint): boolean {
  if (!field || !rows.length) return true;
  const path = field.match(/[^.[\]]+/g) ?? [];
  const values = rows.map((row) => row[field] ?? path.reduce<unknown>((part, key) => Object(part)[key], row));
  return values.some((value) => value !== undefined) && values.every((value) => fits(value, type));
}

/** The rows of an everyday API answer, which `JSON.parse` alone reads rightly. Nothing for any other answer. */
export function readPlainJson(answer: Download, options: LoadOptions): LoadedRows | undefined {
  const { columns = [], rowsKey, encoding } = options;
  if (answer.size > MAX_PLAIN_BYTES || encoding || isJsonLines(answer)) return;
  try {
    const decoder = new TextDecoder('utf-8', { fatal: true });
    const text = answer.chunks.map((chunk) => decoder.decode(chunk, { stream: true })).join('');
    const { list: rows, ...paging } = findList(JSON.parse(text), rowsKey);
    if (!rows.every(isObject) || LONG_INTEGER.test(text)) return;
    if (columns.every((column) => isReady(rows, column))) return { rows, ...paging };
  } catch {
    // The full reader names the cause.
  }
}
