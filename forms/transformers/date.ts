import { formatDate, parseDate, type DateOptions, type DateStyle } from '../../core/text/date-text.js';
import { isInstant, onClock } from '../../core/text/instant.js';
import type { Transformer } from '../types.js';

export interface DateTextOptions extends Pick<DateOptions, 'thisYear'> {
  /** How the date is written. Every style is read. */
  readonly style?: DateStyle;
}

/** A day, as `2024-03-04`. Empty is `null`. */
export function date({ style, thisYear }: DateTextOptions = {}): Transformer<string | null> {
  return {
    parse: (raw, { locale }) => (raw.trim() ? parseDate(raw, locale, { thisYear }) : { value: null }),
    format(value: unknown, { locale }) {
      // Midnight in UTC is how many servers store a day. Any other instant falls on its day in the user's zone.
      const text =
        value instanceof Date || typeof value === 'number'
          ? (new Date(value).toJSON() ?? String(value))
          : String(value ?? '');
      const day = /^([\d-]+)T00:00[0:.]*(Z|[+-]00:?0*)?$/.exec(text)?.[1];
      if (day) return formatDate(day, locale, style);
      return isInstant(text) || /^[\d-]+$/.test(text) ? formatDate(onClock(text), locale, style) : text;
    },
  };
}
