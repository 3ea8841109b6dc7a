/** Cells as spreadsheets put them on the clipboard: tabs between them, and quotes around any that would be misread. */
import { Failure } from '../../../core/failure.js';
import { defineMessages } from '../../../core/i18n/messages.js';
import type { Work } from '../../../core/slices.js';

export const MAX_CELLS = 1_000_000;

const messages = defineMessages('table', { tooManyCells: 'The limit is {limit} cells at a time.' });

/** Throws a `Failure` for more cells than one copy or paste may have. */
export function checkCellCount(count: number): void {
  if (count > MAX_CELLS) throw new Failure(messages.tooManyCells({ limit: MAX_CELLS }));
}

const quote = (cell: string) => (/["\t\r\n]/.test(cell) ? `"${cell.replaceAll('"', '""')}"` : cell);

export function writeTsv(rows: readonly (readonly string[])[]): string {
  const lines = rows.map((row) => row.map(quote).join('\t'));
  // Readers drop one final line break, and an empty last line would go with it.
  return lines.join('\r\n') + (lines.at(-1) === '' ? '\r\n' : '');
}

/** The quote that closes a cell, or -1. Sheets leaves `"Big" Joe` as it is, so not every first quote opens one. */
function closingQuote(text: string, start: number): number {
  if (text[start] !== '"') return -1;
  let at = text.indexOf('"', start + 1);
  while (at >= 0 && text[at + 1] === '"') at = text.indexOf('"', at + 2);
  return '\t\r\n'.includes(text[at + 1] ?? '\n') ? at : -1;
}

/** Reads any text. Nothing is trimmed, but for exactly one final line break. Throws a `Failure` past the limit. */
export function* readTsv(text: string): Work<string[][]> {
  const separator = /\t|\r\n?|\n|$/g;
  const rows: string[][] = [];
  const row: string[] = [];
  for (let start = 0, count = 1; start < text.length || row.length; count++) {
    checkCellCount(count);
    const close = closingQuote(text, start);
    separator.lastIndex = Math.max(close, start);
    const { index, 0: found } = separator.exec(text)!;
    row.push(close < 0 ? text.slice(start, index) : text.slice(start + 1, close).replaceAll('""', '"'));
    start = index + found.length;
    if (found !== '\t') rows.push(row.splice(0));
    if (count % 4096 === 0) yield start / text.length;
  }
  return rows;
}
