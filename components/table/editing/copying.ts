/** The texts of cells that are copied. Each function throws a `Failure` for what cannot be. */
import { Failure } from '../../../core/failure.js';
import { copierOf } from '../../../data/table/clipboard/cell-text.js';
import { checkCellCount } from '../../../data/table/clipboard/tsv.js';
import { span, type Rectangle } from '../../../data/table/editing/cell-range.js';
import { messages } from '../../../data/table/editing/messages.js';
import { amongData } from '../../../data/table/editing/shown-data.js';
import type { Column } from '../columns/columns.js';
import type { Grid } from '../grid.js';
import type { Edits } from './edits.js';

/** An editable column is copied by its own rules, so that a paste reads it back. */
function linesOf(rows: readonly object[], columns: readonly Column[], edits: Edits | undefined): string[][] {
  const copiers = columns.map((column) => {
    const rules = edits?.isEditable(column) && edits.rulesOf(column);
    const copy = copierOf(column);
    return (row: object) => (rules ? rules.copyOf(row) : copy(column.read(row)));
  });
  return rows.map((row) => copiers.map((copy) => copy(row)));
}

export function linesOfSelection(grid: Grid, edits: Edits | undefined): string[][] {
  const { view, selection } = grid.model;
  const columns = grid.columns.all.filter(({ field }) => field);
  const selected = view.rows.filter((row) => selection.has(view.keyOf(row)));
  if (view.partial && selected.length < selection.keys.size) throw new Failure(messages.someNotLoaded());
  checkCellCount(selected.length * columns.length);
  return linesOf(selected, columns, edits);
}

/** The rows of groups are left out, so that the cells can be pasted back; unless there are no others. */
export function linesOfRange(grid: Grid, edits: Edits | undefined, range: Rectangle): string[][] {
  const { model, features } = grid;
  const columns = grid.columns.all.slice(range.left, range.right + 1).filter(({ field }) => field);
  const data = amongData(range, model.view);
  const { top, bottom } = data ?? range;
  checkCellCount((bottom - top + 1) * columns.length);
  if (!columns.length) return [];
  if (!data) return span(top, bottom).map((index) => features.loaded('groups')!.copyOf(index, columns));
  const source = model.view.shownData ?? model.view;
  const rows = span(top, bottom).map((index) => source.rowAt(index));
  const missing = rows.indexOf(undefined);
  if (missing >= 0) throw new Failure(messages.notLoaded({ row: top + missing + 1 }));
  return linesOf(rows as object[], columns, edits);
}
