import type { Lazy } from '../../../core/lazy.js';
import type { Work } from '../../../core/slices.js';
import type { TableSettings } from '../table-view.js';
import type { RowForest } from '../tree-rows/row-forest.js';

/** The stages in the order in which rows pass through them. Every table has `filter` and `sort`; features add the rest. */
export const STAGE_NAMES = ['flatten', 'filter', 'totals', 'ancestors', 'sort', 'tree', 'group'] as const;

/** What one stage hands to the next. The table shows the last. */
export interface RowList<Row> {
  /** Every row, whether it has come through or not. */
  readonly rows: readonly Row[];
  /** The indexes of the rows that have come through, in order. Without it, all have, in their own order. */
  readonly order?: ArrayLike<number>;
  /** How the rows are nested, if they are. */
  readonly forest?: RowForest<Row>;
  /** The position of a key in `order`, or -1, for a list that need not search its rows. */
  indexOf?(key: unknown): number;
  /** Whether a row passes the filters, for a list that also leaves rows out for other reasons. */
  matches?(key: unknown): boolean;
}

/** One step on the way from a table's `rows` to what it shows. It runs again only for another input or plan. */
export interface Stage<Row, Plan = unknown> {
  readonly name: (typeof STAGE_NAMES)[number];
  /** Code that has to be loaded before `run`. */
  readonly code?: Lazy<unknown>;
  /**
   * All that the output depends on beside the input, as data that is compared as JSON. `undefined` means that there is
   * nothing to do, and the input is handed on as it is.
   */
  plan(input: RowList<Row>, settings: TableSettings<Row>): Plan | undefined;
  run(input: RowList<Row>, plan: Plan): Work<RowList<Row>>;
  /** Drops what it keeps between runs. Called when it has nothing to do, and after a failure. */
  forget?(): void;
  /** For a stage that finds rows inside other rows: puts new rows in the place of those with these keys. */
  replace?(changes: ReadonlyMap<unknown, Row>, settings: TableSettings<Row>): void;
}

/** Work for one input and plan. Whoever needs the result takes the work up where it was left, so none is done twice. */
export class Job<Result> {
  readonly #input: object;
  readonly #plan: string;
  readonly #work: Work<Result>;
  #last?: IteratorResult<number | void, Result>;

  constructor(input: object, plan: unknown, work: Work<Result>) {
    this.#input = input;
    this.#plan = JSON.stringify(plan);
    this.#work = work;
  }

  get isDone(): boolean {
    return !!this.#last?.done;
  }

  isFor(input: object, plan: unknown): boolean {
    return input === this.#input && JSON.stringify(plan) === this.#plan;
  }

  *finish(): Work<Result> {
    while (!this.#last?.done) {
      this.#last = this.#work.next();
      if (!this.#last.done) yield this.#last.value;
    }
    return this.#last.value;
  }
}
