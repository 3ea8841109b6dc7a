import type { RowChange } from '../../../data/table/editing/edit-store.js';
import type { GroupedRows } from '../../../data/table/groups/grouped-rows.js';
import type { Grid } from '../grid.js';

/** When an edit puts the cursor's row into another group, that group opens and the cursor goes with the row. */
export class MovedRow {
  readonly #grid: Grid;
  readonly #view: GroupedRows;
  /** The keys that the row had and is about to get. */
  #keys?: readonly [before: unknown, after: unknown];

  constructor(grid: Grid, view: GroupedRows) {
    this.#grid = grid;
    this.#view = view;
    grid.host.addEventListener('g-edit', ({ detail }) => this.#expect(detail.changes));
  }

  /** To be called after each update. Many rows take a while to be grouped again. */
  follow(): void {
    const { model, virtual, busy } = this.#grid;
    if (!this.#keys || busy) return;
    const index = model.indexOf(this.#keys[1]);
    const isAtRow = this.#keys.includes(model.cursorKey);
    this.#keys = undefined;
    if (index < 0 || !isAtRow) return;
    model.cursorRow = index;
    virtual.scrollToIndex(index);
  }

  #expect(changes: readonly RowChange[]): void {
    const { model, host } = this.#grid;
    const view = this.#view;
    if (model.view !== view) return;
    const { cursorRow } = model;
    const key = view.keyAt(cursorRow);
    const change = changes.find(({ previous }) => view.keyOf(previous) === key);
    if (!change?.fields.some((field) => host.groupBy.includes(field))) return;
    // Once it is set, the cursor holds on to the row's key, and so stays with the row when a group opens above it.
    model.cursorRow = cursorRow;
    view.grouping?.open.set(view.idsFor(change.row), true);
    this.#keys = [key, view.keyOf(change.row)];
  }
}
