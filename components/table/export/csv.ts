/** Loaded with the table, so that `toCsv` can answer at once. Every byte here counts for the table's size. */
import { plainText } from '../../../data/table/cells.js';
import type { Column } from '../columns/columns.js';

export interface CsvOptions {
  /** Defaults to a comma. */
  readonly delimiter?: string;
  /** Starts with a byte-order mark, without which Excel garbles accents. */
  readonly bom?: boolean;
  /** False leaves out the line of labels. */
  readonly header?: boolean;
}

/** Values as they are stored. Text that a spreadsheet would run as a formula gets an apostrophe before it. */
export function toCsv(
  rows: readonly object[],
  columns: readonly Column[],
  { delimiter = ',', bom, header = true }: CsvOptions = {},
): string {
  const data = columns.filter(({ field }) => field);
  const quote = (value: unknown, type?: string) => {
    let text = plainText(value);
    const isNumber = [type, typeof value].includes('number') && /^-[\d.,]+(e[+-]\d+)?$/.test(text);
    if (!isNumber && /^[=+\-@\t\r]/.test(text)) text = `'${text}`;
    // Any delimiter, since Excel splits by that of its own locale, and a formula could start after it.
    return /["\r\n\t,;]/.test(text) || text.includes(delimiter) ? `"${text.replaceAll('"', '""')}"` : text;
  };
  const lines = rows.map((row) => data.map(({ read, type }) => quote(read(row), type)));
  if (header) lines.unshift(data.map(({ label }) => quote(label)));
  return (bom ? '\uFEFF' : '') + lines.map((line) => `${line.join(delimiter)}\r\n`).join('');
}
