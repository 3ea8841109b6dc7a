/** The rows of a sheet. Cells keep the type that the workbook gives them, unless a column declares another. */
import { inRuns, portion, type Work } from '../../../core/slices.js';
import { timeOf } from '../../table/cells.js';
import { setCell } from '../cells.js';
import { nameTable } from '../column-names.js';
import { typeColumns } from '../inference/column-types.js';
import { isFiller, type TextColumn } from '../inference/readings.js';
import { joinNotes } from '../problems.js';
import type { ColumnHint, Finding, LoadedRows, LoadOptions, Row } from '../types.js';
import { workbookProblems } from './problems.js';
import type { SheetReader, SheetRow } from './sheet-reader.js';
import { findTable } from './sheet-table.js';

/** The cells of a column that have to be read as texts are, with the rows that they go back to. */
interface Texts extends TextColumn {
  readonly owners: Row[];
  readonly hasNumbers: boolean;
}

const ISO_START = /^\d{4}-\d\d-\d\d/;

function* buildRows(lines: readonly SheetRow[], columns: readonly number[], fields: readonly string[]): Work<Row[]> {
  // Copies of one object share their layout, which keeps wide rows small and quick.
  const template: Row = Object.fromEntries(fields.map((field) => [field, null]));
  const rows: Row[] = [];
  const build = (start: number, end: number) => {
    for (const { values } of lines.slice(start, end)) {
      const row = { ...template };
      for (let at = 0; at < fields.length; at++) setCell(row, fields[at]!, values[columns[at]!] ?? null);
      rows.push(row);
    }
  };
  yield* inRuns(lines.length, build, fields.length);
  return rows;
}

/** Whether a cell is not yet of the type that its column declares. */
function needsReading(value: unknown, { type }: ColumnHint): boolean {
  if (type === 'boolean') return typeof value !== 'boolean';
  if (type === 'text' || type === 'icon') return typeof value !== 'string';
  if (typeof value !== 'string') return false;
  return type === 'date' ? Number.isNaN(timeOf(value)) : type === 'number' || !ISO_START.test(value);
}

function* textsOf(rows: readonly Row[], hint: ColumnHint): Work<Texts> {
  const cells: string[] = [];
  const owners: Row[] = [];
  let [hasNumbers, hasOthers] = [false, false];
  yield* inRuns(rows.length, (start, end) => {
    for (const row of rows.slice(start, end)) {
      const value = row[hint.field];
      if (value === null) continue;
      if (needsReading(value, hint)) {
        cells.push(String(value));
        owners.push(row);
      } else {
        hasOthers = true;
        hasNumbers ||= typeof value === 'number';
      }
    }
  });
  // With no declared type, texts are only looked into where the whole column is text.
  if (hint.type || !hasOthers) return { ...hint, cells, owners, hasNumbers };
  return { ...hint, cells: [], owners: [], hasNumbers: hasNumbers && cells.every((cell) => isFiller(cell.trim())) };
}

export function* sheetRows(sheet: SheetReader, options: LoadOptions): Work<LoadedRows> {
  const table = yield* portion(0, 0.5, findTable(sheet, options));
  const hints = nameTable(table.header, options.columns ?? []);
  const fields = hints.map(({ field }) => field);
  const rows = yield* portion(0.5, 0.7, buildRows(table.rows, table.columns, fields));

  const columns: Texts[] = [];
  for (const hint of hints) columns.push(yield* portion(0.7, 0.7, textsOf(rows, hint)));
  const typing = typeColumns(columns, { locale: options.locale, prefersPoint: false, keepsText: true });
  const findings = new Map<string, Finding>(yield* portion(0.7, 1, typing));
  for (const [index, { field, type, cells, owners, hasNumbers }] of columns.entries()) {
    const decimals = sheet.decimals[table.columns[index]!];
    if (hasNumbers && decimals) findings.set(field, { type: 'number', decimals });
    if (!type) continue;
    const store = (start: number, end: number) => {
      for (let at = start; at < end; at++) setCell(owners[at]!, field, cells[at]);
    };
    yield* portion(1, 1, inRuns(owners.length, store));
  }

  const line = sheet.uncalculatedLine;
  const note = joinNotes([...table.notes, line ? workbookProblems.noResults({ line }) : undefined]);
  return { rows, fields, ...(findings.size > 0 && { findings }), ...(note && { note }) };
}
