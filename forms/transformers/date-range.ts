import type { DateRange } from '../../core/text/date-range.js';
import { joinEnds, parseDateRange, type DateRangeOptions } from '../../core/text/date-range-text.js';
import { readPeriod } from '../../core/text/periods.js';
import type { Transformer } from '../types.js';
import { today } from '../validators/order.js';
import { date, type DateTextOptions } from './date.js';

/** A range of days, as `{ start, end }`. Empty is `null`. */
export function dateRangeText(options: DateTextOptions & DateRangeOptions = {}): Transformer<DateRange | null> {
  const day = date(options);
  return {
    parse: (raw, { locale }) => (raw.trim() ? parseDateRange(raw, locale, options) : { value: null }),
    format(value: DateRange | string | null, context) {
      const range = typeof value === 'string' ? readPeriod(value, today(), context.locale) : (value ?? undefined);
      if (!range) return String(value ?? '');
      // Another kind of value shows as it is, and so gets a message.
      if (!('start' in Object(range) || 'end' in Object(range))) return JSON.stringify(range);
      const [start, end] = [day.format(range.start, context), day.format(range.end, context)];
      return start || end ? joinEnds(start, end) : '';
    },
  };
}
