import {
  readCriteria,
  writeCriteria,
  type ColumnRights,
  type TableCriteria,
} from '../../data/table/address-criteria.js';
import type { Filters } from '../../data/table/criteria.js';
import { AddressKeeper, type Kept } from '../base/navigation/url-key/address-keeper.js';
import type { TableFeature } from './feature.js';
import { Feature, type Grid } from './grid.js';

/** `url-key`: keeps the sort, the filters and the grouping in the address. */
export default class Address extends Feature implements TableFeature {
  #hasStarted = false;

  /** It starts after `persist` has been applied, and so has the last word. */
  hostUpdate(): void {
    const { host, features } = this.grid;
    if (this.#hasStarted || features.awaited) return;
    this.#hasStarted = true;
    new AddressKeeper(host, () => keptCriteria(this.grid));
  }
}

/** Observable. */
function rightsIn({ columns, paged, host }: Grid): ColumnRights[] {
  const hasRows = columns.content.value.rows.length > 0;
  return columns.defined
    .filter(({ field }) => field)
    .map(({ field, type, definition }) => {
      const listsValues = definition.filter === 'values' || definition.hasOptions;
      return {
        field,
        type: hasRows || type !== 'text' ? type : (definition.type ?? undefined),
        sorts: !!definition.sortable,
        groups: !paged && !host.childrenKey,
        filters: definition.filterable ? (listsValues ? 'values' : 'type') : undefined,
      };
    });
}

/** A filter on a column that is not `filterable` is a script's own, and stays out of the address. */
function keptCriteria(grid: Grid): Kept<TableCriteria> {
  const { host } = grid;
  const filtersOf = (filters: Filters | null, areTheUsers: boolean): Filters => {
    const fields = rightsIn(grid).flatMap((column) => (column.filters ? column.field : []));
    return Object.fromEntries(
      Object.entries(filters ?? {}).filter(([field]) => fields.includes(field) === areTheUsers),
    );
  };
  const snapshot = (): TableCriteria => ({ sort: host.sort ?? [], groupBy: host.groupBy, filters: host.filters });
  const usersPartOf = (criteria: TableCriteria) => ({ ...criteria, filters: filtersOf(criteria.filters, true) });
  const initial = snapshot();
  return {
    read: (parameters) => readCriteria(parameters, rightsIn(grid), usersPartOf(initial)),
    apply: ({ sort, groupBy, filters }) => {
      const wanted = { sort, groupBy, filters: { ...filtersOf(host.filters, false), ...filters } };
      // An equal value in a new object would have the rows sorted or filtered again.
      for (const name of ['sort', 'groupBy', 'filters'] as const) {
        if (JSON.stringify(wanted[name]) !== JSON.stringify(host[name])) Object.assign(host, { [name]: wanted[name] });
      }
    },
    write: () => writeCriteria(usersPartOf(snapshot()), usersPartOf(initial)),
  };
}
