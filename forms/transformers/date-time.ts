import { formatDateTime, parseDateTime } from '../../core/text/date-text.js';
import { instantAt, instantOf, instantText, isInstant, onClock } from '../../core/text/instant.js';
import { defineMessages } from '../../core/i18n/messages.js';
import type { Parsed } from '../../core/text/number-text.js';
import type { Transformer } from '../types.js';
import type { DateTextOptions } from './date.js';

export interface DateTimeOptions extends DateTextOptions {
  /** Every value is an instant, not only one that replaces an instant. */
  readonly instant?: boolean;
}

const messages = /* @__PURE__ */ defineMessages('date', {
  skipped: 'This time does not exist, because the clocks go forward then.',
});

/** While the clock is that of `origin`, so is the value: its offset and its microseconds are kept. */
function toInstant(clock: string, origin: unknown): Parsed<string> {
  const near = instantOf(origin);
  if (isInstant(origin) && onClock(origin) === clock)
    return { value: typeof origin === 'string' ? origin : instantText(near) };
  const time = instantAt(clock, near);
  return time === undefined ? { problem: messages.skipped() } : { value: instantText(time) };
}

/**
 * A day and a time with no zone, as `2024-03-04T14:30`. An instant is shown in the user's zone, and a field that was
 * given one gives one back, as `2024-03-04T13:30:00Z`. Empty is `null`.
 */
export function dateTime({ style, thisYear, instant }: DateTimeOptions = {}): Transformer<string | null> {
  return {
    parse(raw, { locale, origin }) {
      if (!raw.trim()) return { value: null };
      const clock = parseDateTime(raw, locale, { thisYear });
      return 'value' in clock && (instant || isInstant(origin)) ? toInstant(clock.value, origin) : clock;
    },
    format: (value, { locale }) => formatDateTime(onClock(value), locale, style),
  };
}
