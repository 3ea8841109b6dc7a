import { batch, computed, effect, signal, untracked } from '../../core/signals.js';
import { inRuns, type Work } from '../../core/slices.js';
import { RowView, type RowViewSettings } from './row-view.js';
import { Selection, type VisibleOrder } from '../selection.js';

/** The index of the header row. */
export const HEADER = -1;

/** The rows that a table shows: a `RowView`, or what takes its place for tree rows and pages. All is observable. */
export interface TableView<Row extends object = object> extends VisibleOrder<unknown> {
  /** `undefined` for a row that has not loaded, as is its `keyAt`. */
  rowAt(index: number): Row | undefined;
  keyOf(row: Row): unknown;
  /** Those that are shown and loaded, in order. */
  readonly rows: readonly Row[];
  /** Every row that is known, shown or not, and the same array until they change. Selected rows are found here. */
  readonly allRows: readonly Row[];
  /** There are rows beyond `allRows`, so a selected key that is not among them stays selected. */
  readonly partial?: boolean;
  /** More rows may follow the first `count`, and nobody knows how many. */
  readonly hasMore?: boolean;
  /** Whether a filter hides rows. By default, an empty view with any `allRows` is taken to be filtered. */
  readonly filtered?: boolean;
  /** Whether a row passes the filters, for a view that also leaves rows out for other reasons. */
  matches?(key: unknown): boolean;
  /** From 0 to 1 while long work is under way, which `settled` outlasts. */
  readonly progress: number | undefined;
  readonly settled: Promise<void>;
  /** Called with all settings whenever one has changed, if only to an equal object. */
  update(settings: RowViewSettings<Row>): void;
  /** Puts new rows in the place of those with these keys. Without it, the table maps its `rows`. */
  replace?(changes: ReadonlyMap<unknown, Row>): void;
}

/** A table without its looks: the row view, and the selection and the cursor, which both hold on to a row's key. */
export class TableModel<Row extends object = object> {
  readonly #flat = new RowView<Row>();
  readonly #view = signal<TableView<Row>>(this.#flat);
  readonly selection = new Selection<unknown>(this);
  #rowKey = '';

  /** `index` is where the key last was. With no key, the cursor stays at that index. */
  readonly #cursor = signal<{ key?: unknown; index: number }>({ index: 0 });

  readonly #cursorRow = computed(() => {
    const { key, index } = this.#cursor.value;
    const { view } = this;
    if (key === undefined || (index < view.count && view.keyAt(index) === key)) return Math.min(index, view.count - 1);
    const found = view.indexOf(key);
    return found < 0 ? Math.min(index, view.count - 1) : found;
  });

  readonly #selectedRows = computed((): readonly Row[] => {
    const { keys } = this.selection;
    const { view } = this;
    if (!keys.size) return [];
    const shown = keys.size === 1 ? view.rowAt(view.indexOf([...keys][0])) : undefined;
    if (shown) return [shown];
    const found = new Map<unknown, Row>();
    for (const row of view.allRows) {
      const key = view.keyOf(row);
      if (keys.has(key) && found.set(key, row).size === keys.size) break;
    }
    return [...keys].flatMap((key) => found.get(key) ?? []);
  });

  readonly #hiddenCount = computed(() => {
    const { view, selection } = this;
    if (view.matches) return this.selectedRows.filter((row) => !view.matches!(view.keyOf(row))).length;
    if (view.partial || view.count === view.allRows.length || !selection.keys.size) return 0;
    let hidden = this.selectedRows.length;
    if (hidden === 1) return view.indexOf(view.keyOf(this.selectedRows[0]!)) < 0 ? 1 : 0;
    for (let index = 0; hidden && index < view.count; index++) if (selection.has(view.keyAt(index))) hidden--;
    return hidden;
  });

  constructor() {
    // A row that has gone leaves the selection. Until the first rows are there, it waits for them.
    let known = this.view.allRows;
    effect(() => {
      const [before, now] = [known, (known = this.view.allRows)];
      if (before === now || this.view.partial || !(before.length || now.length)) return;
      untracked(() => {
        const present = new Set(this.selectedRows.map((row) => this.view.keyOf(row)));
        this.selection.retain((key) => present.has(key));
      });
    });
  }

  /** Observable. */
  get view(): TableView<Row> {
    return this.#view.value;
  }

  get count(): number {
    return this.view.count;
  }

  keyAt(index: number): unknown {
    return this.view.keyAt(index);
  }

  indexOf(key: unknown): number {
    return this.view.indexOf(key);
  }

  /** The current rows that have the selected keys, in the order of selecting. Observable. */
  get selectedRows(): readonly Row[] {
    return this.#selectedRows.value;
  }

  /** How many selected rows the filters hide. Observable. */
  get hiddenCount(): number {
    return this.#hiddenCount.value;
  }

  /** The row that has the keyboard, or `HEADER`. If that row goes, the one that takes its place. Observable. */
  get cursorRow(): number {
    return this.#cursorRow.value;
  }
  set cursorRow(index: number) {
    this.#cursor.value = { index, key: index === HEADER ? undefined : this.view.keyAt(index) };
  }

  /** `view` takes the place of the flat view of the rows. */
  update(settings: RowViewSettings<Row>, view: TableView<Row> = this.#flat): void {
    batch(() => {
      const selected = settings.rowKey !== this.#rowKey && this.selectedRows;
      this.#rowKey = settings.rowKey;
      (this.#view.value = view).update(settings);
      if (selected) this.select(selected);
    });
  }

  /** Selects the rows that have the same keys as these. */
  select(rows: readonly Row[]): void {
    this.selection.set(rows.map((row) => this.view.keyOf(row)));
  }

  /** A key that two rows share, if there is one. */
  *findRepeatedKey(): Work<unknown> {
    const rows = this.view.allRows;
    const seen = new Set();
    let repeated: unknown;
    yield* inRuns(rows.length, (start, end) => {
      for (let index = start; index < end; index++) {
        const key = this.view.keyOf(rows[index]!);
        if (seen.size === seen.add(key).size) repeated ??= key;
      }
    });
    return repeated;
  }
}
