import type { TableModel } from '../../data/table/table-model.js';
import { publishState } from '../base/element/state.js';

/** What a table publishes to expressions. Each member is observable. */
export interface TableState<Row> {
  /** The data rows that match the filters, in their order. Of a paged table, those that have loaded. */
  readonly rows: readonly Row[];
  readonly selection: readonly Row[];
  readonly selected: Row | null;
  /** How many rows match the filters. With pages that have no total, how many of them have been reached. */
  readonly count: number;
  readonly loading: boolean;
}

export function tableState<Row extends object>(model: TableModel<Row>, isLoading: () => boolean): TableState<Row> {
  return publishState({
    rows: () => model.view.rows,
    selection: () => model.selectedRows,
    selected: () => model.selectedRows[0] ?? null,
    count: () => model.view.count,
    loading: () => isLoading(),
  });
}
