/** How an aggregate shows, in the row of a group or of the totals. */
import { html, nothing } from 'lit';
import { unknownName, UsageError } from '../../../core/diagnostics.js';
import { translate } from '../../../core/i18n/messages.js';
import { round } from '../../../core/text/decimal.js';
import { AGGREGATE_NAMES, type Aggregate, type Aggregates } from '../../../data/table/aggregates/aggregate.js';
import { isAggregate, suitsType } from '../../../data/table/aggregates/aggregate-plan.js';
import { writerLike } from '../../../data/table/aggregates/amount-writer.js';
import { formatterOf } from '../../../data/table/cells.js';
import { valuesIn } from '../../../data/table/columns.js';
import { reportMistake } from '../../base/element/mistakes.js';
import type { Column } from '../columns/columns.js';
import { numberTransformerOf } from '../columns/shown-transformers.js';
import { valueText } from '../columns/value-text.js';
import type { Grid } from '../grid.js';
import { messages } from './messages.js';

type NumberWriter = (value: number) => string;

const writers = new WeakMap<Column, NumberWriter>();

/** An average keeps two decimals, or more if its column has more or it would lose its first three digits. */
function roundAverage(value: number, { decimals = 0 }: Column): number {
  return value && round(value, Math.max(2, decimals, 2 - Math.floor(Math.log10(Math.abs(value)))));
}

function writerOf(column: Column, rows: readonly object[]): NumberWriter {
  const { type, locale, notation, field, definition } = column;
  const isAmount = type === 'number' && definition.aggregate !== 'count';
  const format = isAmount ? column.format : formatterOf({ field: '', type: 'number', locale });
  if (isAmount && numberTransformerOf(definition)) return (value) => format(value) ?? '';
  const writeAmount = isAmount && notation ? writerLike(valuesIn(rows, field), notation) : undefined;
  return (value) => {
    const rounded = definition.aggregate === 'average' ? roundAverage(value, column) : value;
    return writeAmount?.(rounded) ?? format(rounded) ?? '';
  };
}

/** As the column shows its cells; a count is a plain number. */
export function aggregateText({ columns }: Grid, column: Column, aggregate: Aggregate | undefined): string {
  const value = aggregate?.cell ?? aggregate?.value;
  if (typeof value !== 'number') return valueText(column, value);
  if (!writers.has(column)) writers.set(column, writerOf(column, columns.content.peek().rows));
  return writers.get(column)!(value);
}

/** What kind of figure a column's aggregate is. A sum needs no word. */
function captionOf({ locale }: Grid, { definition: { aggregate } }: Column): string {
  const hasCaption = isAggregate(aggregate) && typeof aggregate === 'string' && aggregate !== 'sum';
  return hasCaption ? translate(messages[aggregate](), locale) : '';
}

/** With its caption, and with the mark of cells that are left out. */
export function spelledOut(grid: Grid, column: Column, aggregate: Aggregate | undefined): string {
  const text = aggregateText(grid, column, aggregate);
  return [text && captionOf(grid, column), aggregate?.unread && '*', text].filter(Boolean).join(' ');
}

/** A cell's content. One that leaves cells out is marked, and says how many. */
export function renderAggregate(grid: Grid, column: Column, aggregate: Aggregate | undefined): unknown {
  const text = aggregateText(grid, column, aggregate);
  const caption = text && captionOf(grid, column);
  const note = aggregate?.unread && translate(messages.unread({ total: aggregate.unread }), grid.locale);
  if (!text && !note) return nothing;
  return html`<div class="aggregate" title=${note || nothing}>
    ${caption ? html`<small>${caption}</small>` : nothing}
    ${note ? html`<b class="unread" role="img" aria-label=${note}>*</b>` : nothing}
    <bdi>${text}</bdi>
  </div>`;
}

/** The values, for whoever knows columns by their fields. */
export function valuesByField(columns: readonly Column[], aggregates: Aggregates): Record<string, unknown> {
  const aggregated = columns.filter(({ id }) => aggregates.has(id)).reverse();
  return Object.fromEntries(aggregated.map(({ id, field }) => [field, aggregates.get(id)!.value]));
}

/** Reports an `aggregate` that is unknown, or that its column cannot have. */
export function checkAggregates({ columns }: Grid): void {
  for (const { type, field, definition } of columns.defined) {
    const { element, aggregate } = definition;
    if (!element || !aggregate) continue;
    if (!isAggregate(aggregate)) reportMistake(element, unknownName('aggregate', `${aggregate}`, AGGREGATE_NAMES));
    else if (!field) reportMistake(element, new UsageError('A column with an "aggregate" needs a "field".'));
    else if (!suitsType(aggregate, type))
      reportMistake(element, new UsageError(`Dates have no ${aggregate}. They have a min, a max and a count.`));
  }
}
