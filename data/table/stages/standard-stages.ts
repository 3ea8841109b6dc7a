/** The stages that every table has. Only their plans are made here: the work itself loads on first use. */
import { resolveLocale } from '../../../core/i18n/locale.js';
import { lazy } from '../../../core/lazy.js';
import type { Work } from '../../../core/slices.js';
import type { CellSpec } from '../cells.js';
import { inferFields, inferType } from '../columns.js';
import { isFilter, type SortKey } from '../criteria.js';
import type { TableSettings } from '../table-view.js';
import type { Condition } from './row-filter.js';
import { Job, type RowList, type Stage } from './stage.js';

/** Rows in their own order need none of it. A table fetches it once it has been painted. */
export const arranger = lazy('sorting and filtering', () => import('./row-arranger.js'));

/** How a field is read: as its column says, or else as its values suggest. */
export function cellOf(field: string, rows: readonly object[], { columns, locale }: TableSettings<object>): CellSpec {
  const column = columns.find((other) => other.field === field);
  const type = column?.type ?? inferType(rows, field);
  const { parsed, notation, decimals, options } = column ?? {};
  return { field, type, locale: resolveLocale(column?.locale ?? locale), parsed, notation, decimals, options };
}

/** The cells that a query looks at, which are those that show text. */
function searchedCells({ rows, forest }: RowList<object>, settings: TableSettings<object>): CellSpec[] {
  const { columns } = settings;
  const fields = columns.length ? columns.map(({ field }) => field) : inferFields(rows);
  return fields
    .filter((field) => field && field !== forest?.source.childrenKey)
    .map((field) => cellOf(field, rows, settings))
    .filter(({ type }) => type !== 'boolean' && type !== 'icon');
}

/** Lets through the rows that pass every filter and the query. */
export class FilterStage<Row extends object> implements Stage<Row, Condition[]> {
  readonly name = 'filter';
  readonly code = arranger;

  plan(input: RowList<Row>, settings: TableSettings<Row>): Condition[] | undefined {
    const conditions = Object.entries(settings.filters)
      .filter(([, filter]) => isFilter(filter))
      .map(([field, filter]): Condition => ({ filter, cells: [cellOf(field, input.rows, settings)] }));
    const query = settings.query.trim();
    if (query) conditions.push({ filter: query, cells: searchedCells(input, settings) });
    return conditions.length ? conditions : undefined;
  }

  *run(input: RowList<Row>, conditions: Condition[]): Work<RowList<Row>> {
    return { ...input, order: yield* arranger.value!.filterRows(input.rows, input.order, conditions) };
  }
}

/**
 * Orders the rows that have come through. Filters change with every key that is typed, and sorting is slow. So it
 * sorts all rows once, and for each new input only picks that input's rows from the result.
 */
export class SortStage<Row extends object> implements Stage<Row, (CellSpec & SortKey)[]> {
  readonly name = 'sort';
  readonly code = arranger;
  #sortOfAll?: Job<Uint32Array>;

  plan({ rows }: RowList<Row>, settings: TableSettings<Row>): (CellSpec & SortKey)[] | undefined {
    if (!settings.sort.length) return undefined;
    return settings.sort.map(({ field, direction }) => ({ ...cellOf(field, rows, settings), direction }));
  }

  *run(input: RowList<Row>, keys: (CellSpec & SortKey)[]): Work<RowList<Row>> {
    const { sortRows, keepOnly } = arranger.value!;
    const { rows, order } = input;
    if (!this.#sortOfAll?.isFor(rows, keys)) this.#sortOfAll = new Job(rows, keys, sortRows(rows, keys));
    const sorted = yield* this.#sortOfAll.finish();
    return { ...input, order: order ? yield* keepOnly(sorted, order) : sorted };
  }

  forget(): void {
    this.#sortOfAll = undefined;
  }
}
