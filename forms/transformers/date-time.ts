import { formatDateTime, parseDateTime } from '../../core/date-text.js';
import type { Transformer } from '../types.js';
import type { DateTextOptions } from './date.js';

/** A day and a time with no zone, as `2024-03-04T14:30`. Empty is `null`. */
export function dateTime({ style, thisYear }: DateTextOptions = {}): Transformer<string | null> {
  return {
    parse: (raw, { locale }) => (raw.trim() ? parseDateTime(raw, locale, { thisYear }) : { value: null }),
    format: (value, { locale }) => formatDateTime(String(value ?? ''), locale, style),
  };
}
