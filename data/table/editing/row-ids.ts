import type { TableView } from '../table-view.js';

/** Identifies rows through edits. That is a row's key; but a row with none is its own key, and an edit copies it. */
export class RowIds {
  readonly #view: () => TableView;
  readonly #given: () => readonly object[];
  readonly #originals = new WeakMap<object, object>();
  readonly #copies = new WeakMap<object, object>();
  readonly #latest = new WeakMap<object, object>();

  constructor(view: () => TableView, given: () => readonly object[]) {
    this.#view = view;
    this.#given = given;
  }

  /** The latest rows. A view lags behind them while it sorts, and an edit made from its rows would undo the last. */
  get rows(): readonly object[] {
    const view = this.#view();
    return view.replace ? view.allRows : this.#given();
  }

  /** The rows that the table was last handed. */
  get given(): readonly object[] {
    return this.#given();
  }

  of(row: object): unknown {
    const key = this.#view().keyOf(row);
    return key === row ? (this.#originals.get(row) ?? row) : key;
  }

  /** Says that `copy` takes the place of `row`. */
  inherit(row: object, copy: object): void {
    if (this.#view().replace) this.#copies.set(row, copy);
    if (this.#view().keyOf(row) !== row) return;
    const id = this.of(row) as object;
    this.#originals.set(copy, id);
    this.#latest.set(id, copy);
  }

  /** Where a row is shown, or -1. */
  indexOf(id: unknown): number {
    const latest = this.#latest.get(id as object);
    const index = latest ? this.#view().indexOf(latest) : -1;
    return index < 0 ? this.#view().indexOf(id) : index;
  }

  /** The current rows with these ids, shown or not. */
  find(ids: readonly unknown[]): Map<unknown, object> {
    const wanted = new Set(ids);
    const found = new Map<unknown, object>();
    for (const row of this.rows) {
      const id = this.of(row);
      if (wanted.has(id) && found.set(id, this.#edited(row)).size === wanted.size) break;
    }
    return found;
  }

  /** A view with rows of its own lags too, so while it is busy a row's last copy counts. */
  #edited(row: object): object {
    while (this.#copies.has(row) && this.#view().progress !== undefined) row = this.#copies.get(row)!;
    return row;
  }
}
