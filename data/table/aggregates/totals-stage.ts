import { signal } from '../../../core/signals.js';
import type { Work } from '../../../core/slices.js';
import type { RowList, Stage } from '../stages/stage.js';
import type { TableSettings } from '../table-view.js';
import { aggregateRows, type Aggregates, type AggregateSpec } from './aggregate.js';
import { planAggregates } from './aggregate-plan.js';

/** Finds the aggregates of the rows that pass the filters, and hands the rows on. A new sort does not run it again. */
export class TotalsStage<Row extends object> implements Stage<Row, AggregateSpec[]> {
  readonly name = 'totals';
  readonly #totals = signal<Aggregates>(new Map());

  /** Observable. */
  get totals(): Aggregates {
    return this.#totals.value;
  }

  plan({ rows }: RowList<Row>, settings: TableSettings<Row>): AggregateSpec[] {
    return planAggregates(rows, settings);
  }

  *run(input: RowList<Row>, specs: AggregateSpec[]): Work<RowList<Row>> {
    const [totals] = yield* aggregateRows(input, specs);
    this.#totals.value = totals!;
    return input;
  }
}
