import { isFilter, type Filter, type Filters } from '../../../data/table/criteria.js';
import type { Column } from '../columns/columns.js';
import { NO_FILTERS, type Grid } from '../grid.js';

/** A column's filter, if it has one that can leave a row out. Observable. */
export function filterOf({ settings }: Grid, { field }: Column): Filter {
  const filters: Filters = settings?.filters ?? NO_FILTERS;
  return Object.hasOwn(filters, field) && isFilter(filters[field]) ? filters[field] : undefined;
}

/** Changes the filters of some fields as the user has asked. An empty one is removed. */
export function setFilters(grid: Grid, changes: Filters): void {
  const { host, emit } = grid;
  const filters: Record<string, Filter> = { ...host.filters, ...changes };
  for (const [field, filter] of Object.entries(changes)) if (!isFilter(filter)) delete filters[field];
  if (JSON.stringify(filters) === JSON.stringify(host.filters ?? NO_FILTERS)) return;
  host.filters = filters;
  emit('g-filter-change', { filters });
}
