import type { TableModel } from '../../data/table/table-model.js';

/** What a table publishes to expressions. Each member is observable. */
export interface TableState<Row> {
  readonly selection: readonly Row[];
  readonly selected: Row | null;
  /** How many rows match the filters. With pages that have no total, how many of them have been reached. */
  readonly count: number;
  readonly loading: boolean;
}

export function stateOf<Row extends object>(model: TableModel<Row>, isLoading: () => boolean): TableState<Row> {
  return {
    get selection() {
      return model.selectedRows;
    },
    get selected() {
      return model.selectedRows[0] ?? null;
    },
    get count() {
      return model.view.count;
    },
    get loading() {
      return isLoading();
    },
  };
}
