import { formatDate, parseDate, type DateOptions, type DateStyle } from '../../core/date-text.js';
import type { Transformer } from '../types.js';

export interface DateTextOptions extends Pick<DateOptions, 'thisYear'> {
  /** How the date is written. Every style is read. */
  readonly style?: DateStyle;
}

/** A day, as `2024-03-04`. Empty is `null`. */
export function date({ style, thisYear }: DateTextOptions = {}): Transformer<string | null> {
  return {
    parse: (raw, { locale }) => (raw.trim() ? parseDate(raw, locale, { thisYear }) : { value: null }),
    format(value, { locale }) {
      const text = String(value ?? '');
      // An instant falls on different days in different zones, so it stays as it is, and gets a message.
      return /^[\d-]+(T00:00[0:.]*Z?)?$/.test(text) ? formatDate(text, locale, style) : text;
    },
  };
}
