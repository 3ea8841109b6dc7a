import type { RangeSummary } from '../../data/table/editing/range-summary.js';
import { publishState } from '../base/element/state.js';
import type { Grid } from './grid.js';

/** What a table publishes to expressions. Each member is observable. */
export interface TableState<Row> {
  /** The data rows that match the filters, in their order. Of a paged table, those that have loaded. */
  readonly rows: readonly Row[];
  readonly selection: readonly Row[];
  readonly selected: Row | null;
  /** How many rows match the filters. With pages that have no total, how many of them have been reached. */
  readonly count: number;
  /** By field, the aggregates in the row of `totals`. Empty without that row. */
  readonly totals: Readonly<Record<string, unknown>>;
  /** The `count`, `sum` and `average` of the cells of a range; `null` while only one cell is chosen. */
  readonly range: RangeSummary | null;
  readonly loading: boolean;
}

export function tableState(grid: Grid): TableState<object> {
  const { model, features } = grid;
  return publishState({
    rows: () => model.view.rows,
    selection: () => model.selectedRows,
    selected: () => model.selectedRows[0] ?? null,
    count: () => model.matchCount,
    totals: () => features.first('totals') ?? {},
    range: () => features.first('range') ?? null,
    loading: () => grid.loading,
  });
}
