import type { VisibleOrder } from '../selection.js';
import { checkFilters, checkSort } from './criteria.js';
import { StagedRows } from './stages/staged-rows.js';
import { checkRows, type RowViewSettings } from './table-view.js';

export type { RowViewSettings };

/**
 * Rows in sorted and filtered order. Whatever is read is observable. Work is done in slices, and until it ends the
 * view keeps its last result: await `settled` after a change.
 */
export class RowView<Row extends object = object> implements VisibleOrder<unknown> {
  #settings: RowViewSettings<Row> = { rows: [], rowKey: '', columns: [], sort: [], filters: {}, query: '', locale: '' };
  /** It is wrapped and not extended, so that the stages stay out of the public surface. */
  readonly #staged = new StagedRows<Row>();

  constructor(settings: Partial<RowViewSettings<Row>> = {}) {
    this.update(settings);
  }

  /** How many rows match. */
  get count(): number {
    return this.#staged.count;
  }

  /** The matching rows, in order. */
  get rows(): readonly Row[] {
    return this.#staged.rows;
  }

  /** The rows that the current result was made from, matching or not. */
  get allRows(): readonly Row[] {
    return this.#staged.allRows;
  }

  /** From 0 to 1 while long work is under way, and otherwise `undefined`. */
  get progress(): number | undefined {
    return this.#staged.progress;
  }

  /** Resolves when the view shows its latest settings. */
  get settled(): Promise<void> {
    return this.#staged.settled;
  }

  rowAt(index: number): Row | undefined {
    return this.#staged.rowAt(index);
  }

  /** A row that lacks the key field is its own key. */
  keyOf(row: Row): unknown {
    return this.#staged.keyOf(row);
  }

  keyAt(index: number): unknown {
    return this.#staged.keyAt(index);
  }

  /** The index of a key among the matching rows, or -1. It searches, so that no index of keys takes up memory. */
  indexOf(key: unknown): number {
    return this.#staged.indexOf(key);
  }

  /** Changes some settings, and keeps the rest. Throws a `UsageError` for wrong ones. */
  update(changes: Partial<RowViewSettings<Row>>): void {
    const settings = { ...this.#settings, ...changes };
    checkRows(settings.rows);
    checkSort(settings.sort);
    checkFilters(settings.filters);
    this.#settings = settings;
    this.#staged.update(settings);
  }
}
