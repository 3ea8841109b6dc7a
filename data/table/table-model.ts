import { batch, computed, effect, signal, untracked } from '../../core/signals.js';
import { inRuns, type Work } from '../../core/slices.js';
import { Selection } from '../selection.js';
import type { Stage } from './stages/stage.js';
import { StagedRows } from './stages/staged-rows.js';
import type { TableSettings, TableView } from './table-view.js';

/** The index of the header row. */
export const HEADER = -1;

/** What features change about the way by which rows reach the table. */
export interface RowSupply<Row extends object> {
  /** The view to show in place of `staged`. It is given the settings and the `stages`. */
  readonly source?: TableView<Row>;
  /** Stages beside the standard ones. */
  readonly stages?: readonly Stage<Row>[];
}

/** A table without its looks: the rows that it shows, and the selection and the cursor, which both hold on to a row's key. */
export class TableModel<Row extends object = object> {
  readonly staged = new StagedRows<Row>();
  readonly #view = signal<TableView<Row>>(this.staged);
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
      if (keys.has(key)) found.set(key, row);
      if (found.size === keys.size) break;
    }
    return [...keys].flatMap((key) => found.get(key) ?? []);
  });

  readonly #hiddenCount = computed(() => {
    const { view, selection } = this;
    const matches = view.matches?.bind(view);
    if (matches) return this.selectedRows.filter((row) => !matches(view.keyOf(row))).length;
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
      const before = known;
      known = this.view.allRows;
      if (before === known || this.view.partial || !(before.length || known.length)) return;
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

  /** How many data rows match, in open groups or closed. Observable. */
  get matchCount(): number {
    return this.view.matchCount ?? this.count;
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

  /** The key that the cursor holds on to, even while its row does not show. Observable. */
  get cursorKey(): unknown {
    return this.#cursor.value.key;
  }

  /** The settings have to be checked already. A new `rowKey` keeps the same rows selected. */
  update(settings: TableSettings<Row>, { source, stages }: RowSupply<Row> = {}): void {
    batch(() => {
      const selected = settings.rowKey === this.#rowKey ? undefined : this.selectedRows;
      this.#rowKey = settings.rowKey;
      this.#view.value = source ?? this.staged;
      this.view.update(settings, stages);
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
        const sizeBefore = seen.size;
        seen.add(key);
        if (seen.size === sizeBefore) repeated ??= key;
      }
    });
    return repeated;
  }
}
