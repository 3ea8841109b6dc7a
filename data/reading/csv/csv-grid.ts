import { Failure } from '../../../core/failure.js';
import type { Message } from '../../../core/i18n/messages.js';
import type { Work } from '../../../core/slices.js';
import { Footer } from './csv-footer.js';
import type { CsvLayout } from './csv-layout.js';
import { NextTable } from './csv-next-table.js';
import { csvRecords, isFilled, textFrom, type CsvRecord } from './csv-records.js';
import { isValue } from './csv-sample.js';
import { checkRowCount, problems } from '../problems.js';

/** Cells by column. A short row is not filled up, so that memory stays in proportion to the file. */
export interface Grid {
  readonly header: string[];
  readonly columns: unknown[][];
  /** The number of cells in each row. */
  readonly widths: number[];
}

export const CELLS_PER_RUN = 8192;

/** Reports of several pages repeat their header. In a table of texts, such a line could be a row. */
export function repeatsHeader(cells: readonly string[], header: readonly string[], { body }: CsvLayout): boolean {
  return cells[0] === header[0] && header.every((name, at) => name === cells[at]) && body.kinds.some(isValue);
}

/** Takes the records of a file's table, from its header or its first row on. */
class GridBuilder {
  readonly #layout: CsvLayout;
  readonly #columns: string[][] = [];
  readonly #widths: number[] = [];
  #header?: string[];
  #isPadded = false;

  constructor(layout: CsvLayout) {
    this.#layout = layout;
  }

  get grid(): Grid {
    const header = this.#header ?? [];
    const columns = Array.from(
      { length: Math.max(header.length, this.#columns.length) },
      (_, at) => this.#columns[at] ?? [],
    );
    // A trailing separator makes a column with neither name nor cells.
    const kept = columns.findLastIndex((cells, at) => isFilled(header[at] ?? '') || cells.some(isFilled)) + 1;
    columns.length = kept;
    return { header: columns.map((_, at) => header[at] ?? ''), columns, widths: this.#widths };
  }

  add({ cells, line }: CsvRecord): void {
    const { hasHeader, maxWidth } = this.#layout;
    if (!this.#header) {
      this.#header = hasHeader ? cells : [];
      // Where the first line has spaces round every separator, they are layout and not text.
      const after = cells.slice(1, cells.findLastIndex(isFilled) + 1);
      this.#isPadded = after.length > 0 && after.every((cell, at) => /^\s/.test(cell) || /\s$/.test(cells[at]!));
      if (hasHeader) return;
    }
    if (repeatsHeader(cells, this.#header, this.#layout)) return;
    const expected = hasHeader ? this.#header.length : maxWidth;
    const count = cells.length > expected ? cells.findLastIndex(isFilled) + 1 : 0;
    if (count > expected) throw new Failure(problems.tooManyCells({ line, count, expected }));
    const width = Math.min(cells.length, expected);
    for (let index = 0; index < width; index++) {
      (this.#columns[index] ??= []).push(this.#isPadded ? cells[index]!.trim() : cells[index]!);
    }
    checkRowCount(this.#widths.push(width));
  }
}

/**
 * Passes the header and the rows of a table to `add`, and gives what there is to say about the lines under it.
 * `length` is the `end` of the last record that is not empty.
 */
export function* takeRecords(
  records: Iterable<CsvRecord>,
  length: number,
  layout: CsvLayout,
  add: (record: CsvRecord) => void,
  isAllRows = false,
): Work<(Message | undefined)[]> {
  const footer = new Footer(layout, add);
  const nextTable = new NextTable(layout);
  let run = 0;
  for (const record of records) {
    if (isAllRows) {
      if (record.cells.some(isFilled)) add(record);
    } else if (!layout.metadata.has(record.line)) {
      // The last line has no rows under it, so it is no header.
      if (record.end < length && nextTable.startsAt(record)) break;
      footer.add(record);
    }
    run += record.cells.length;
    if (run > CELLS_PER_RUN) {
      run = 0;
      yield Math.min(record.end / length, 1);
    }
  }
  return [footer.note, nextTable.note];
}

/** The cells of a file's table, as texts, and what there is to say about the lines under it. */
export function* readGrid(
  whole: string,
  layout: CsvLayout,
  isAllRows: boolean,
): Work<Grid & { notes: (Message | undefined)[] }> {
  const text = textFrom(whole, layout.firstLine);
  const builder = new GridBuilder(layout);
  const records = csvRecords(text, layout.delimiter, layout.firstLine);
  const notes = yield* takeRecords(records, text.trimEnd().length, layout, (record) => builder.add(record), isAllRows);
  return { ...builder.grid, notes };
}
