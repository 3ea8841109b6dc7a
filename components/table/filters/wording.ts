/** Filters in words. */
import { translate } from '../../../core/i18n/messages.js';
import { isEmpty, plainText } from '../../../data/table/cells.js';
import { isRange, isValues, type Filter } from '../../../data/table/criteria.js';
import type { Column } from '../columns/columns.js';
import { messages as tableMessages } from '../messages.js';
import { messages } from './messages.js';

/** How many values of a list are named. */
const MAX_NAMED = 3;

const yesOrNo = (value: unknown, locale: string) => translate(value ? tableMessages.yes() : tableMessages.no(), locale);

/** `text` is what the column makes of the value. */
export function valueLabelOf(column: Column, value: unknown, text = column.format(value) ?? plainText(value)): string {
  if (!text) return translate(messages.filterEmpty(), column.locale);
  if (column.options) return column.options.textOf(value);
  return column.type === 'boolean' && column.format(value) ? yesOrNo(value, column.locale) : text;
}

/** What a filter lets through, in short: `5 – 10`, `≥ 5`, `Open, Paid`. */
export function describeFilter(column: Column, filter: Filter): string {
  if (typeof filter === 'boolean') return yesOrNo(filter, column.locale);
  if (isValues(filter)) {
    const named = filter.slice(0, MAX_NAMED).map((value) => valueLabelOf(column, value));
    const rest = filter.length - named.length;
    return named.join(', ') + (rest ? ` +${rest.toLocaleString(column.locale)}` : '');
  }
  if (!isRange(filter)) return plainText(filter).trim();
  const [min, max] = [filter.min, filter.max].map((end) => (isEmpty(end) ? '' : valueLabelOf(column, end)));
  if (min && max) return min === max ? min : `${min} – ${max}`;
  return min ? `≥ ${min}` : `≤ ${max}`;
}
