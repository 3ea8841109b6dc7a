import { inRuns, portion, type Work } from '../../../core/slices.js';
import { setCell } from '../cells.js';
import { nameTable } from '../column-names.js';
import { typeColumns } from '../inference/column-types.js';
import { CELLS_PER_RUN, readGrid, type Grid } from './csv-grid.js';
import { findLayout } from './csv-layout.js';
import { withoutFormula } from './csv-records.js';
import type { TextColumn } from '../inference/readings.js';
import { joinNotes } from '../problems.js';
import type { LoadedRows, LoadOptions, Row } from '../types.js';

/** Takes the formula off cells such as `="4400"`. The file means them as texts, so they are kept as written. */
function* unwrapFormulas(column: TextColumn): Work<void> {
  const cells = column.cells as string[];
  yield* inRuns(cells.length, (start, end) => {
    for (let index = start; index < end; index++) {
      const text = withoutFormula(cells[index]!);
      column.keepsText ||= text !== cells[index];
      cells[index] = text;
    }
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

/** Rows from CSV text whose line breaks are `\n`. With `isAllRows`, no line under the header is taken for a note. */
export function* csvRows(text: string, options: LoadOptions, isAllRows = false): Work<LoadedRows> {
  const { columns: hints = [], locale } = options;
  const layout = findLayout(text, options);
  const { notes, ...grid } = yield* portion(0, 0.5, readGrid(text, layout, isAllRows));
  const named = nameTable(grid.header.map(withoutFormula), hints);
  const fields = named.map(({ field }) => field);

  // A line of units under the header stays a row, but says nothing about the types.
  const units = layout.hasUnits ? grid.columns.slice(0, grid.widths[0]).map((cells) => cells.shift()) : [];
  const columns = named.map((hint, index) => ({ ...hint, cells: grid.columns[index]! }));
  if (!isAllRows && text.includes('="')) for (const column of columns) yield* portion(0.5, 0.5, unwrapFormulas(column));
  const findings = yield* portion(0.5, 0.8, typeColumns(columns, { locale, prefersPoint: layout.delimiter === ',' }));
  units.forEach((unit, index) => columns[index]!.cells.unshift(unit));

  const rows = yield* portion(0.8, 1, buildRows(fields, { ...grid, columns: columns.map(({ cells }) => cells) }));
  const note = joinNotes([...layout.notes, ...notes]);
  return { rows, fields, ...(findings.size > 0 && { findings }), ...(note && { note }) };
}
