/** Loaded with the table, so that `toCsv` can answer at once. Every byte here counts for the table's size. */
import { plainText } from '../../../data/cells.js';
import type { Column } from '../columns.js';

export interface CsvOptions {
  readonly delimiter?: string;
}

export function toCsv(rows: readonly object[], columns: readonly Column[], options: CsvOptions = {}): string {
  const { delimiter = ',' } = options;
  const data = columns.filter(({ field }) => field);
  const quote = (value: unknown) => {
    const text = plainText(value).replace(/^[=+\-@\t\r]/, typeof value === 'string' ? "'$&" : '$&');
    return /["\r\n]/.test(text) || text.includes(delimiter) ? `"${text.replaceAll('"', '""')}"` : text;
  };
  const lines = [data.map(({ label }) => label), ...rows.map((row) => data.map(({ read }) => read(row)))];
  return lines.map((line) => `${line.map(quote).join(delimiter)}\r\n`).join('');
}
