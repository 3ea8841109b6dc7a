import type { TableModel } from '../../data/table/table-model.js';
import { publishState } from '../base/element/state.js';

/** What a table publishes to expressions. Each member is observable. */
export interface TableState<Row> {
  readonly selection: readonly Row[];
  readonly selected: Row | null;
  /** How many rows match the filters. With pages that have no total, how many of them have been reached. */
  readonly count: number;
  readonly loading: boolean;
}

export function tableState<Row extends object>(model: TableModel<Row>, isLoading: () => boolean): TableState<Row> {
  return publishState({
    selection: () => model.selectedRows,
    selected: () => model.selectedRows[0] ?? null,
    count: () => model.view.count,
    loading: () => isLoading(),
  });
}
