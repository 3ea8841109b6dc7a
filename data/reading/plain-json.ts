import type { ColumnHint, Download, LoadedRows, Row } from './types.js';

/** Up to this size, parsing in one go takes no longer than a few frames. */
const MAX_PLAIN_BYTES = 2 ** 21;

/** A JSON number with so many digits that a double may round it. It may also match inside a string. */
export const LONG_INTEGER = /[:,[]\s*-?\d{16}/;

export function isRow(value: unknown): value is Row {
  return !!value && typeof value === 'object' && !Array.isArray(value);
}

/** Whether a row has the column under its exact name, with a value that needs no conversion. */
function fits(row: Row, { field, type }: ColumnHint): boolean {
  const value = field in row ? row[field] : field.split('.').reduce<unknown>((part, key) => Object(part)[key], row);
  if (value == null) return true;
  if (type === 'date') return /^\d{4}-\d\d-\d\d(T|$)/.test(String(value));
  return (type !== 'number' && type !== 'boolean') || typeof value === type;
}

/** The rows of an everyday API answer, which `JSON.parse` alone reads rightly. Nothing for any other answer. */
export function readPlainJson({ chunks, size }: Download, columns: readonly ColumnHint[] = []): LoadedRows | undefined {
  if (size > MAX_PLAIN_BYTES) return;
  try {
    const decoder = new TextDecoder('utf-8', { fatal: true });
    const text = chunks.map((chunk) => decoder.decode(chunk, { stream: true })).join('');
    const json = JSON.parse(text);
    const rows: unknown = json.rows ?? json.items ?? json.data ?? json.nodes ?? json;
    if (!Array.isArray(rows) || !rows.every(isRow) || LONG_INTEGER.test(text)) return;
    const { total = null } = json;
    const isReady = (column: ColumnHint) =>
      !column.field ||
      (rows.some((row) => column.field in row || column.field.split(/[.[]/)[0]! in row) &&
        rows.every((row) => fits(row, column)));
    if (rows.length && !columns.every(isReady)) return;
    if (total === null) return { rows };
    if (typeof total === 'number') return { rows, total };
  } catch {
    // The full reader names the cause.
  }
}
