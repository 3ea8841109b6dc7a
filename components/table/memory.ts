import type { ColumnLayout } from '../../data/table/column-layout.js';
import type { SortKey } from '../../data/table/criteria.js';
import { Persistence } from '../base/element/persistence.js';
import type { TableFeature } from './feature.js';
import { Feature, type Grid } from './grid.js';

/** `persist`: remembers the column layout, the sort and the grouping that the user has chosen. */
export default class Memory extends Feature implements TableFeature {
  readonly #persistence: Persistence;

  constructor(grid: Grid) {
    super(grid);
    const { host } = grid;
    this.#persistence = new Persistence(host, 'table', ({ columnLayout, sort, groupBy }) => {
      // Columns may have gone since. Where they are inferred, they are not known yet.
      const fields = [...host.querySelectorAll('g-column')].map(({ field }) => field);
      const isKnown = (field = '') => !fields.length || fields.includes(field);
      // Older settings have no grouping, and the page's own then stays. That may be by a field that has no column.
      if (Array.isArray(groupBy) && !grid.paged && !host.childrenKey)
        host.groupBy = groupBy.filter((field) => isKnown(field) || host.groupBy.includes(field));
      if (Array.isArray(sort)) host.sort = (sort as SortKey[]).filter((key) => isKnown(key?.field));
      if (Array.isArray(columnLayout)) host.columnLayout = columnLayout as ColumnLayout;
    });
    for (const type of ['g-sort-change', 'g-group-change', 'g-column-layout-change']) {
      host.addEventListener(type, () => {
        const { columnLayout, sort, groupBy } = host;
        this.#persistence.save({ columnLayout, sort, groupBy });
      });
    }
  }

  /** At once, so that the rows first show as they were left. */
  hostConnected(): void {
    this.#persistence.hostUpdate();
  }
}
