/** Reads a `<table>` as a CSV file is read, so that its columns get their names and types by the same rules. */
import { runSliced } from '../../../core/slices.js';
import { csvRows } from '../../../data/reading/csv/csv-rows.js';
import type { LoadedRows, LoadOptions } from '../../../data/reading/types.js';

/** The text in each column. A cell that spans rows counts for each of them; one that spans columns, for the first. */
function gridOf(rows: readonly HTMLTableRowElement[]): string[][] {
  const grid = rows.map((): string[] => []);
  rows.forEach((row, index) => {
    let column = 0;
    for (const { textContent, rowSpan, colSpan } of row.cells) {
      while (grid[index]![column] !== undefined) column++;
      const texts = [textContent.replace(/[ \t\r\n]+/g, ' ').trim(), ...Array<string>(colSpan - 1).fill('')];
      for (const line of grid.slice(index, rowSpan ? index + rowSpan : undefined)) {
        texts.forEach((text, offset) => (line[column + offset] = text));
      }
    }
  });
  return grid;
}

export async function readChildTable(table: HTMLTableElement, options: LoadOptions): Promise<LoadedRows> {
  const rows = [...table.rows].filter((row) => row.parentElement !== table.tFoot);
  const grid = gridOf(rows);
  const headerRows = table.tHead?.rows.length || (rows[0] && !rows[0].querySelector('td') ? 1 : 0);
  const titles = grid.splice(0, headerRows).at(-1) ?? [];
  const width = grid.reduce((widest, line) => Math.max(widest, line.length), titles.length);
  if (!width) return { rows: [] };
  const header = Array.from({ length: width }, (_, index) => titles[index] || `Column ${index + 1}`);
  const lines = [header, ...grid].map((line) =>
    Array.from(line, (text = '') => `"${text.replaceAll('"', '""')}"`).join(';'),
  );
  return runSliced(csvRows(['sep=;', ...lines].join('\n'), { ...options, header: 2 }, true), {
    signal: options.signal,
  });
}
