import type { ColumnLayout } from '../../data/table/column-layout.js';
import type { SortKey } from '../../data/table/criteria.js';
import { Persistence } from '../base/element/persistence.js';
import type { TableFeature } from './feature.js';
import { Feature, type Grid } from './grid.js';

/** `persist`: remembers the column layout and the sort that the user has chosen. */
export default class Memory extends Feature implements TableFeature {
  readonly #persistence: Persistence;

  constructor(grid: Grid) {
    super(grid);
    const { host } = grid;
    this.#persistence = new Persistence(host, 'table', ({ columnLayout, sort }) => {
      // Columns may have gone since. Where they are inferred, they are not known yet.
      const fields = [...host.querySelectorAll('g-column')].map(({ field }) => field);
      const isKnown = (key: SortKey | null) => !fields.length || fields.includes(key?.field ?? '');
      if (Array.isArray(sort)) host.sort = (sort as SortKey[]).filter(isKnown);
      if (Array.isArray(columnLayout)) host.columnLayout = columnLayout as ColumnLayout;
    });
    for (const type of ['g-sort-change', 'g-column-layout-change']) {
      host.addEventListener(type, () => this.#persistence.save({ columnLayout: host.columnLayout, sort: host.sort }));
    }
  }

  /** At once, so that the rows first show as they were left. */
  hostConnected(): void {
    this.#persistence.hostUpdate();
  }
}
