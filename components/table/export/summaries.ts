/** The groups and the totals of a table, as lines of a sheet. */
import { translate } from '../../../core/i18n/messages.js';
import type { Aggregates } from '../../../data/table/aggregates/aggregate.js';
import type { SheetAggregate, SheetGroup, Summary } from '../../../data/table/export/sheet.js';
import { aggregateText } from '../aggregates/aggregate-cells.js';
import { messages } from '../aggregates/messages.js';
import type { Column } from '../columns/columns.js';
import { numberTransformerOf } from '../columns/shown-transformers.js';
import type { Grid } from '../grid.js';

function aggregateOf(grid: Grid, column: Column, aggregates: Aggregates): SheetAggregate | undefined {
  const { id, definition } = column;
  const value = aggregates.get(id)?.value;
  if (value == null) return undefined;
  const looksLikeCell =
    typeof value !== 'number' || (numberTransformerOf(definition) && definition.aggregate !== 'count');
  return looksLikeCell ? { value } : { value, text: aggregateText(grid, column, { value }) };
}

/** Every group, open or not. */
export function* groupsOf(grid: Grid, columns: readonly Column[]): Generator<SheetGroup> {
  const counts = new Intl.NumberFormat(grid.locale);
  let start = 0;
  for (const { level, label, count, aggregates, rows } of grid.features.loaded('groups')?.outline() ?? []) {
    yield {
      level: level - 1,
      start,
      label: `${label} (${counts.format(count)})`,
      aggregates: columns.map((column) => aggregateOf(grid, column, aggregates)),
    };
    start += rows.length;
  }
}

export function totalsOf(grid: Grid, columns: readonly Column[]): Summary | undefined {
  const totals = grid.features.loaded('totals')?.aggregates;
  const label = translate(messages.total(), grid.locale);
  return totals && { label, aggregates: columns.map((column) => aggregateOf(grid, column, totals)) };
}
