import { report, UsageError } from '../../core/diagnostics.js';
import { lazy } from '../../core/lazy.js';
import { resolveLocale } from '../../core/i18n/locale.js';
import { andThen, orElse, type MaybePromise } from '../../core/maybe-async.js';
import { batch, computed, signal, untracked } from '../../core/signals.js';
import { runSliced } from '../../core/slices.js';
import { readerOf, type CellSpec } from './cells.js';
import { inferFields, inferType } from './columns.js';
import { checkFilters, checkSort, isFilter, type Filters, type SortKey } from './criteria.js';
import { MAX_ROWS } from '../limits.js';
import type { Sorting } from './row-arranger.js';
import type { Condition } from './row-filter.js';
import type { VisibleOrder } from '../selection.js';

/** Rows in their own order need none of it. A table fetches it once it has been painted. */
export const arranger = lazy('sorting and filtering', () => import('./row-arranger.js'));

/** Throws a `UsageError` for anything but an array within the limit. */
export function checkRows(rows: readonly object[]): void {
  if (!Array.isArray(rows)) throw new UsageError('"rows" must be an array of objects.');
  if (rows.length > MAX_ROWS) throw new UsageError(`"rows" may hold 5,000,000 rows at most, not ${rows.length}.`);
}

export interface RowViewSettings<Row> {
  /** Never mutated, and not watched: hand over a new array to show a change. */
  readonly rows: readonly Row[];
  /** The field that identifies a row. Without one, the row object itself does. */
  readonly rowKey: string;
  /** What `query` searches, and how fields sort. Whatever is left out is inferred from the rows. */
  readonly columns: readonly (Pick<CellSpec, 'field'> & Partial<CellSpec>)[];
  readonly sort: readonly SortKey[];
  readonly filters: Filters;
  /** A text that one of the columns has to contain. */
  readonly query: string;
  readonly locale: string;
}

interface Result<Row> {
  readonly rows: readonly Row[];
  /** Indexes into `rows`. There are none while every row is shown in its own order, so that costs nothing. */
  readonly order?: Uint32Array;
}

/**
 * Rows in sorted and filtered order. Whatever is read is observable. Work is done in slices, and until it ends the
 * view keeps its last result: await `settled` after a change.
 */
export class RowView<Row extends object = object> implements VisibleOrder<unknown> {
  #settings: RowViewSettings<Row> = { rows: [], rowKey: '', columns: [], sort: [], filters: {}, query: '', locale: '' };
  readonly #result = signal<Result<Row>>({ rows: [] });
  readonly #rowKey = signal('');
  readonly #readKey = computed(() => (this.#rowKey.value ? readerOf(this.#rowKey.value) : undefined));
  readonly #progress = signal<number>();
  readonly #shown = computed(() => {
    const { rows, order } = this.#result.value;
    return order ? Array.from(order, (index) => rows[index]!) : rows.slice();
  });
  #sorting?: Sorting;
  #plan = '';
  #running?: AbortController;
  #done: MaybePromise<void> = undefined;
  /** The index last asked about. The next question is usually about a row nearby. */
  #hint = 0;

  constructor(settings: Partial<RowViewSettings<Row>> = {}) {
    this.update(settings);
  }

  /** How many rows match. */
  get count(): number {
    const { rows, order } = this.#result.value;
    return (order ?? rows).length;
  }

  /** The matching rows, in order. */
  get rows(): readonly Row[] {
    return this.#shown.value;
  }

  /** The rows that the current result was made from, matching or not. */
  get allRows(): readonly Row[] {
    return this.#result.value.rows;
  }

  /** From 0 to 1 while long work is under way, and otherwise `undefined`. */
  get progress(): number | undefined {
    return this.#progress.value;
  }

  /** Resolves when the view shows its latest settings. */
  get settled(): Promise<void> {
    return (async () => {
      while (this.#running) await this.#done;
    })();
  }

  rowAt(index: number): Row | undefined {
    const { rows, order } = this.#result.value;
    return rows[order ? order[index]! : index];
  }

  /** A row that lacks the key field is its own key. */
  keyOf(row: Row): unknown {
    return this.#readKey.value?.(row) ?? row;
  }

  keyAt(index: number): unknown {
    return this.keyOf(this.rowAt((this.#hint = index))!);
  }

  /** The index of a key among the matching rows, or -1. It searches, so that no index of keys takes up memory. */
  indexOf(key: unknown): number {
    const { rows, order } = this.#result.value;
    const { length } = order ?? rows;
    const read = this.#readKey.value;
    const isAt = (index: number) => {
      const row = rows[order ? order[index]! : index]!;
      return (read?.(row) ?? row) === key;
    };
    for (let after = Math.min(this.#hint, length), before = after - 1; after < length || before >= 0;) {
      if (after < length && isAt(after++)) return after - 1;
      if (before >= 0 && isAt(before--)) return before + 1;
    }
    return -1;
  }

  /** Changes some settings, and keeps the rest. Throws a `UsageError` for wrong ones. */
  update(changes: Partial<RowViewSettings<Row>>): void {
    const previous = this.#settings;
    const settings = { ...previous, ...changes };
    const { rows, sort, filters, query } = settings;
    checkRows(rows);
    checkSort(sort);
    checkFilters(filters);
    this.#settings = settings;

    const keys = sort.map((key) => ({ ...this.#cellOf(key.field), direction: key.direction }));
    const conditions = Object.entries(filters)
      .map(([field, filter]): Condition => ({ filter, cells: [this.#cellOf(field)] }))
      .concat(query.trim() ? { filter: query.trim(), cells: this.#searched } : [])
      .filter(({ filter }) => isFilter(filter));
    const plan = JSON.stringify([keys, conditions]);
    untracked(() =>
      batch(() => {
        this.#rowKey.value = settings.rowKey;
        if (rows === previous.rows && plan === this.#plan) return;
        this.#plan = plan;
        if (rows !== previous.rows || JSON.stringify(this.#sorting?.keys) !== JSON.stringify(keys))
          this.#sorting = { keys };
        this.#run(rows, this.#sorting!, conditions);
      }),
    );
  }

  get #searched(): CellSpec[] {
    const { columns, rows } = this.#settings;
    const fields = columns.length ? columns.map(({ field }) => field) : inferFields(rows);
    // The others show no text.
    return fields
      .filter(Boolean)
      .map((field) => this.#cellOf(field))
      .filter(({ type }) => type !== 'boolean' && type !== 'icon');
  }

  #cellOf(field: string): CellSpec {
    const { rows, columns, locale } = this.#settings;
    const column = columns.find((other) => other.field === field);
    const type = column?.type ?? inferType(rows, field);
    return { field, type, locale: resolveLocale(column?.locale ?? locale), parsed: column?.parsed };
  }

  #run(rows: readonly Row[], sorting: Sorting, conditions: readonly Condition[]): void {
    this.#running?.abort();
    const { signal } = (this.#running = new AbortController());
    const finish = (result?: Result<Row>) => {
      if (signal.aborted) return;
      this.#running = undefined;
      batch(() => {
        this.#progress.value = undefined;
        if (result) this.#result.value = result;
      });
    };
    const progress = (fraction: number) => (this.#progress.value = fraction);
    if (!sorting.keys.length && !conditions.length) return finish({ rows });
    progress(0);
    const work = () =>
      andThen(arranger.value ?? arranger.load(), ({ arrange }) =>
        runSliced(arrange(rows, sorting, conditions), { signal, progress }),
      );
    this.#done = orElse(
      () => andThen(work(), (order) => finish({ rows, order })),
      (error) => {
        if (signal.aborted) return;
        this.#sorting = undefined;
        report('Could not sort or filter the rows', error);
        finish();
      },
    );
  }
}
