import { translate } from '../../../core/i18n/messages.js';
import { plainText } from '../../../data/table/cells.js';
import { messages } from '../messages.js';
import type { Column } from './columns.js';

/** A value as its column shows it, in words where a cell has a picture. */
export function valueText(column: Pick<Column, 'type' | 'locale' | 'format'>, value: unknown): string {
  const text = column.format(value);
  if (text && column.type === 'boolean') return translate(value ? messages.yes() : messages.no(), column.locale);
  return text ?? plainText(value);
}
