import { Failure } from '../../core/failure.js';
import { portion, type Work } from '../../core/slices.js';
import { matchKey, setCell } from './cells.js';
import { typeColumns } from './column-types.js';
import { findLayout, isFilled, type CsvLayout } from './csv-layout.js';
import { csvRecords } from './csv-records.js';
import { checkRowCount, problems } from './problems.js';
import type { ColumnHint, LoadedRows, LoadOptions, Row } from './types.js';

/** Cells by column. A short row is not filled up, so that memory stays in proportion to the file. */
interface Grid {
  readonly header: string[];
  readonly columns: unknown[][];
  /** The number of cells in each row. */
  readonly widths: number[];
}

const CELLS_PER_RUN = 8192;

function* readGrid(text: string, { delimiter, headerLine }: CsvLayout): Work<Grid> {
  let header: string[] | undefined;
  let columns: string[][] = [];
  const widths: number[] = [];
  let [isPadded, run] = [false, 0];

  for (const { cells, line, end } of csvRecords(text, delimiter)) {
    run += cells.length;
    if (run > CELLS_PER_RUN) {
      run = 0;
      yield end / text.length;
    }
    const count = cells.findLastIndex(isFilled) + 1;
    if (line < headerLine || !count) continue;
    if (!header) {
      header = cells;
      columns = cells.map(() => []);
      // Where the header has spaces round every separator, they are layout and not text.
      isPadded = count > 1 && cells.slice(1, count).every((cell, at) => /^\s/.test(cell) || /\s$/.test(cells[at]!));
      continue;
    }
    if (count > header.length) throw new Failure(problems.tooManyCells({ line, count, expected: header.length }));
    const width = Math.min(cells.length, header.length);
    for (let index = 0; index < width; index++) columns[index]!.push(isPadded ? cells[index]!.trim() : cells[index]!);
    checkRowCount(widths.push(width));
  }

  // A trailing separator makes a column with neither name nor cells.
  const kept = columns.findLastIndex((cells, index) => isFilled(header![index]!) || cells.some(isFilled)) + 1;
  return { header: header?.slice(0, kept) ?? [], columns: columns.slice(0, kept), widths };
}

/** A distinct name for each column: the field that its header matches, or the header, or its position. */
function nameColumns(header: string[], hints: readonly ColumnHint[]): string[] {
  const titles = header.map((title) => title.trim());
  const exact = new Set(titles);
  const fields = new Set(hints.map(({ field }) => field));
  const unmatched = new Map(
    [...fields].flatMap((field) => (!field || exact.has(field) ? [] : [[matchKey(field), field]])),
  );
  const wanted = titles.map((title, index) =>
    fields.has(title) && title ? title : (unmatched.get(matchKey(title)) ?? (title || `Column ${index + 1}`)),
  );

  const taken = new Set(wanted);
  const counts = new Map<string, number>();
  return wanted.map((name) => {
    let count = (counts.get(name) ?? 0) + 1;
    while (count > 1 && taken.has(`${name} ${count}`)) count++;
    counts.set(name, count);
    return count > 1 ? `${name} ${count}` : name;
  });
}

function* buildRows(fields: string[], { columns, widths }: Grid): Work<Row[]> {
  // Copies of one object share their layout, which keeps wide rows small and quick.
  const template: Row = Object.fromEntries(fields.map((field) => [field, null]));
  const next = fields.map(() => 0);
  const rows: Row[] = [];
  let run = 0;
  for (const cellCount of widths) {
    const width = Math.min(cellCount, fields.length);
    const row = width === fields.length ? { ...template } : {};
    for (let index = 0; index < width; index++) setCell(row, fields[index]!, columns[index]![next[index]!++]);
    rows.push(row);
    run += width;
    if (run > CELLS_PER_RUN) {
      run = 0;
      yield rows.length / widths.length;
    }
  }
  return rows;
}

/** Rows from CSV text whose line breaks are `\n`. */
export function* csvRows(text: string, { columns: hints = [], locale }: LoadOptions): Work<LoadedRows> {
  const layout = findLayout(text, hints);
  const grid = yield* portion(0, 0.5, readGrid(text, layout));
  const fields = nameColumns(grid.header, hints);
  // Of two columns that show one field, the one with a type says how to read it.
  const hintOf = new Map([...hints, ...hints.filter(({ type }) => type)].map((hint) => [hint.field, hint]));
  const columns = fields.map((field, index) => ({ ...hintOf.get(field), field, cells: grid.columns[index]! }));
  yield* portion(0.5, 0.8, typeColumns(columns, { locale, prefersPoint: layout.delimiter === ',' }));
  return { rows: yield* portion(0.8, 1, buildRows(fields, grid)), fields };
}
