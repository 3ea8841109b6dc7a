import { portion, type Work } from '../../../core/slices.js';
import { matchKey, setCell } from '../cells.js';
import { typeColumns } from '../inference/column-types.js';
import { CELLS_PER_RUN, readGrid, type Grid } from './csv-grid.js';
import { findLayout } from './csv-layout.js';
import { noColumnsIn } from '../problems.js';
import type { ColumnHint, LoadedRows, LoadOptions, Row } from '../types.js';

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

/** Rows from CSV text whose line breaks are `\n`. With `isAllRows`, no line under the header is taken for a note. */
export function* csvRows(text: string, options: LoadOptions, isAllRows = false): Work<LoadedRows> {
  const { columns: hints = [], locale } = options;
  const layout = findLayout(text, options);
  const { footnote, ...grid } = yield* portion(0, 0.5, readGrid(text, layout, isAllRows));
  const fields = nameColumns(grid.header, hints);
  const isShown = ({ field, isRendered }: ColumnHint) => isRendered || fields.includes(field);
  if (hints.length && fields.length && !hints.some(isShown)) throw noColumnsIn(fields);

  // Of two columns that show one field, the one with a type says how to read it.
  const hintOf = new Map([...hints, ...hints.filter(({ type }) => type)].map((hint) => [hint.field, hint]));
  // A line of units under the header stays a row, but says nothing about the types.
  const units = layout.hasUnits ? grid.columns.slice(0, grid.widths[0]).map((cells) => cells.shift()) : [];
  const columns = fields.map((field, index) => ({ ...hintOf.get(field), field, cells: grid.columns[index]! }));
  const findings = yield* portion(0.5, 0.8, typeColumns(columns, { locale, prefersPoint: layout.delimiter === ',' }));
  units.forEach((unit, index) => columns[index]!.cells.unshift(unit));

  const rows = yield* portion(0.8, 1, buildRows(fields, { ...grid, columns: columns.map(({ cells }) => cells) }));
  return { rows, fields, ...(findings.size > 0 && { findings }), ...(footnote && { footnote }) };
}
