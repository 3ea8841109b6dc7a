import type { CellRange, Rectangle } from './cell-range.js';
import type { RowIds } from './row-ids.js';
import { amongData, shownDataOf } from './shown-data.js';
import type { ShownData, TableView } from '../table-view.js';

interface Snapshot {
  /** These two change whenever other rows show. */
  readonly rows: readonly object[];
  readonly count: number;
  readonly data: ShownData<object>;
  readonly cells: Rectangle | undefined;
}

/** A range is held by its two ends. When rows move, others may come between those, and the range is then dropped. */
export class RangeKeeper {
  readonly #range: CellRange;
  readonly #ids: RowIds;
  #last?: Snapshot;

  constructor(range: CellRange, ids: RowIds) {
    this.#range = range;
    this.#ids = ids;
  }

  /** For each update. */
  check(view: TableView): void {
    const { rectangle } = this.#range;
    const before = this.#last;
    // The rows of a paged table change with every page that arrives, and do not move by an edit.
    const isKept = rectangle && !view.partial;
    this.#last = isKept
      ? { rows: view.rows, count: view.count, data: shownDataOf(view), cells: amongData(rectangle, view) }
      : undefined;
    const now = this.#last;
    if (!before || !now || (before.rows === now.rows && before.count === now.count)) return;
    const chosen = new Set(this.#idsIn(before));
    if (!this.#idsIn(now).every((id) => chosen.has(id))) this.#range.clear();
  }

  #idsIn({ data, cells }: Snapshot): unknown[] {
    if (!cells) return [];
    return Array.from({ length: cells.bottom - cells.top + 1 }, (_, at) => this.#ids.of(data.rowAt(cells.top + at)!));
  }
}
