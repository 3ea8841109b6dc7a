/** Finds the table in a sheet. Its titles, header and notes are told apart by the rules for a CSV file. */
import { Failure } from '../../../core/failure.js';
import type { Message } from '../../../core/i18n/messages.js';
import { inRuns, type Work } from '../../../core/slices.js';
import { repeatsHeader, takeRecords } from '../csv/csv-grid.js';
import { layoutOfRecords } from '../csv/csv-layout.js';
import type { CsvRecord } from '../csv/csv-records.js';
import { excerptOf } from '../csv/csv-skipped.js';
import { isTotalLabel } from '../inference/readings.js';
import { problems } from '../problems.js';
import type { LoadOptions } from '../types.js';
import { checkCellCount } from './problems.js';
import type { CellValue, SheetReader, SheetRow } from './sheet-reader.js';

export interface SheetTable {
  readonly header: readonly string[];
  /** For each column of the table, its index in the sheet. */
  readonly columns: readonly number[];
  readonly rows: readonly SheetRow[];
  readonly notes: readonly (Message | undefined)[];
}

/** What stands between cells in a note. */
const SEPARATOR = ' ';

/** As in a child `<table>`, a cell that spans rows counts for each of them. */
function* fillTallCells({ rows, tallCells }: SheetReader): Work<void> {
  if (!tallCells.length) return;
  const byLine: CellValue[][] = [];
  for (const { line, values } of rows) byLine[line] = values;
  for (const { column, firstLine, lastLine } of tallCells) {
    const value = byLine[firstLine]?.[column] ?? null;
    yield* inRuns(lastLine - firstLine, (start, end) => {
      for (let offset = start; offset < end; offset++) {
        const values = byLine[firstLine + 1 + offset];
        if (!values) continue;
        while (values.length < column) values.push(null);
        values[column] = value;
      }
    });
  }
}

/** The columns that have a value, from where the table starts. A title may stand further left. */
function usedColumns({ rows, decimals }: SheetReader): number[] {
  const startOf = ({ values }: SheetRow) => values.findIndex((value) => value !== null);
  const firstWide = rows.findIndex((row) => startOf(row) < row.values.length - 1);
  const start = rows.slice(Math.max(firstWide, 0)).reduce((least, row) => Math.min(least, startOf(row)), Infinity);
  return Object.keys(decimals)
    .map(Number)
    .filter((column) => column >= start);
}

function recordOf({ line, values }: SheetRow, columns: readonly number[]): CsvRecord {
  return { cells: columns.map((column) => String(values[column] ?? '')), line, end: line };
}

/** The lines from `fromLine` on as texts, the empty ones too. The `end` of each is its number. */
function* recordsOf(rows: readonly SheetRow[], columns: readonly number[], fromLine: number): Generator<CsvRecord> {
  let line = fromLine;
  for (const row of rows) {
    if (row.line < fromLine) continue;
    for (; line < row.line; line++) yield { cells: [''], line, end: line };
    yield recordOf(row, columns);
    line++;
  }
}

/** Whether a row's only word is one such as "Total". Beside other words, that may be a name. */
function saysTotal({ values }: SheetRow): boolean {
  const words = values.filter((value) => typeof value === 'string' && /^\s*\p{L}/u.test(value));
  return words.length === 1 && isTotalLabel(String(words[0]).trim());
}

/** Whether the last row has the totals of the others. A running balance adds up in every row. */
function endsWithTotals(rows: readonly SheetRow[]): boolean {
  const [before, last] = rows.slice(-2);
  return !!before && !!last && (saysTotal(last) || (last.isSum && !before.isSum));
}

export function* findTable(sheet: SheetReader, options: LoadOptions): Work<SheetTable> {
  const used = usedColumns(sheet);
  checkCellCount(sheet.rows.length * used.length);
  yield* fillTallCells(sheet);
  const headerLine = Number(options.header);
  if (headerLine && !sheet.rows.some(({ line }) => line === headerLine))
    throw new Failure(problems.emptyHeader({ line: headerLine }));

  const layout = layoutOfRecords(recordsOf(sheet.rows, used, headerLine || 1), SEPARATOR, options);
  const rows: SheetRow[] = [];
  const isFilled = used.map(() => false);
  let header = layout.hasHeader ? undefined : used.map(() => '');
  let index = 0;
  const add = ({ cells, line }: CsvRecord) => {
    cells.forEach((cell, at) => {
      isFilled[at] ||= cell.trim() !== '';
    });
    while (sheet.rows[index]!.line < line) index++;
    if (!header) header = cells;
    else if (!repeatsHeader(cells, header, layout)) rows.push(sheet.rows[index]!);
  };
  const records = recordsOf(sheet.rows, used, layout.firstLine);
  const notes = yield* takeRecords(records, sheet.rows.at(-1)!.line, layout, add);

  const totals = endsWithTotals(rows) ? rows.pop() : undefined;
  const excerpt = totals && excerptOf([recordOf(totals, used)], SEPARATOR);
  return {
    // A title or a note may stand in a column that the table does not use.
    header: header?.filter((_, at) => isFilled[at]) ?? [],
    columns: used.filter((_, at) => isFilled[at]),
    rows,
    notes: [...layout.notes, excerpt ? problems.footnote({ line: totals.line, excerpt }) : undefined, ...notes],
  };
}
