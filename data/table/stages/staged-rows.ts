import { report } from '../../../core/diagnostics.js';
import { andThen, isThenable, orElse, type MaybePromise } from '../../../core/maybe-async.js';
import { Newest } from '../../../core/newest.js';
import { batch, computed, signal, untracked } from '../../../core/signals.js';
import { keyReaderOf, type RowKind, type TableSettings, type TableView } from '../table-view.js';
import { Pipeline, StageFailure } from './pipeline.js';
import type { RowList, Stage } from './stage.js';
import { FilterStage, SortStage } from './standard-stages.js';

/**
 * Rows that are all in memory, as the last of their stages gives them. Whatever is read is observable. Long work is
 * done in slices, and until it ends the last result stays: await `settled` after a change.
 */
export class StagedRows<Row extends object = object> implements TableView<Row> {
  readonly #standard: readonly Stage<Row>[] = [new FilterStage(), new SortStage()];
  #added?: readonly Stage<Row>[];
  #pipeline = new Pipeline(this.#standard);
  #settings?: TableSettings<Row>;
  readonly #list = signal<RowList<Row>>({ rows: [] });
  /** The pipeline that made `#list`. */
  #madeBy = this.#pipeline;
  readonly #rowKey = signal('');
  readonly #readKey = computed(() => keyReaderOf(this.#rowKey.value));
  readonly #progress = signal<number>();
  readonly #failure = signal<{ cause: unknown }>();
  readonly #shown = computed(() => {
    const { rows, order } = this.list;
    return order ? Array.from(order, (index) => rows[index]!) : rows.slice();
  });
  readonly #newest = new Newest();
  #done: MaybePromise<void> = undefined;
  /** The index last asked about. The next question is usually about a row nearby. */
  #hint = 0;

  /** The output of the last stage. */
  get list(): RowList<Row> {
    return this.#list.value;
  }

  get count(): number {
    const { rows, order } = this.list;
    return (order ?? rows).length;
  }

  get rows(): readonly Row[] {
    return this.#shown.value;
  }

  get allRows(): readonly Row[] {
    return this.list.rows;
  }

  get progress(): number | undefined {
    return this.#progress.value;
  }

  /** Why an added stage refused the latest rows, for its feature to show. The rows before stay. */
  get failure(): { cause: unknown } | undefined {
    return this.#failure.value;
  }

  get settled(): Promise<void> {
    return (async () => {
      while (this.#progress.peek() !== undefined) await this.#done;
    })();
  }

  get matches(): TableView<Row>['matches'] {
    const { list } = this;
    return list.matches?.bind(list);
  }

  get replace(): TableView<Row>['replace'] {
    const stage = this.#added?.find((added) => added.replace);
    return stage && ((changes) => stage.replace!(changes, this.#settings!));
  }

  kindAt(): RowKind {
    return 'data';
  }

  rowAt(index: number): Row | undefined {
    const { rows, order } = this.list;
    return rows[order ? order[index]! : index];
  }

  keyOf(row: Row): unknown {
    return this.#readKey.value(row);
  }

  keyAt(index: number): unknown {
    this.#hint = index;
    return this.keyOf(this.rowAt(index)!);
  }

  /** It searches outwards from the row last asked about, so that no index of keys takes up memory. */
  indexOf(key: unknown): number {
    const { list } = this;
    if (list.indexOf) return list.indexOf(key);
    const { rows, order } = list;
    const { length } = order ?? rows;
    const readKey = this.#readKey.value;
    const isAt = (index: number) => readKey(rows[order ? order[index]! : index]!) === key;
    const start = Math.min(this.#hint, length);
    for (let after = start, before = start - 1; after < length || before >= 0; after++, before--) {
      if (after < length && isAt(after)) return after;
      if (before >= 0 && isAt(before)) return before;
    }
    return -1;
  }

  /** `added` are the stages of a feature, as the same array for as long as they stay. */
  update(settings: TableSettings<Row>, added?: readonly Stage<Row>[]): void {
    if (added !== this.#added) this.#pipeline = new Pipeline([...this.#standard, ...(added ?? [])]);
    this.#added = added;
    this.#settings = settings;
    untracked(() =>
      batch(() => {
        this.#rowKey.value = settings.rowKey;
        this.#run(settings);
      }),
    );
  }

  #run(settings: TableSettings<Row>): void {
    const { signal } = this.#newest.start();
    const progress = (fraction: number) => {
      this.#progress.value = fraction;
    };
    const finish = (outcome: RowList<Row> | StageFailure<Row>) => {
      if (!signal.aborted) batch(() => this.#finish(outcome));
    };
    this.#done = orElse(
      () => andThen(this.#pipeline.run(settings, { signal, progress }), finish),
      (error) => {
        // A run that is aborted rejects, which is no failure.
        if (!signal.aborted) throw error;
      },
    );
    if (isThenable(this.#done)) this.#progress.value ??= 0;
  }

  #finish(outcome: RowList<Row> | StageFailure<Row>): void {
    this.#progress.value = undefined;
    this.#failure.value = undefined;
    if (!(outcome instanceof StageFailure)) {
      this.#list.value = outcome;
      this.#madeBy = this.#pipeline;
    } else if (this.#standard.includes(outcome.stage)) {
      report('Could not sort or filter the rows', outcome.cause);
    } else {
      this.#failure.value = outcome;
      // Rows that were shown before the stage was added may be the very ones that it refuses.
      if (this.#madeBy !== this.#pipeline && this.allRows.length) this.#list.value = { rows: [] };
    }
  }
}
