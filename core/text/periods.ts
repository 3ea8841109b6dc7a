/** Ranges that markup names, such as `last-7-days`, `this-year/today` or `2024-03-04/..`. */
import { parseDate, startOfWeek, type CalendarDate } from '@internationalized/date';
import { defineMessages, translate } from '../i18n/messages.js';
import { dateRange, isReversed, OPEN_END, type DateRange } from './date-range.js';
import { readDate } from './date-text.js';

const messages = /* @__PURE__ */ defineMessages('period', {
  lastDays: { one: 'Last {count} day', other: 'Last {count} days' },
  nextDays: { one: 'Next {count} day', other: 'Next {count} days' },
});

type Unit = 'day' | 'week' | 'month' | 'quarter' | 'year';

const LENGTHS = {
  day: { days: 1 },
  week: { weeks: 1 },
  month: { months: 1 },
  quarter: { months: 3 },
  year: { years: 1 },
};

/** The periods of the calendar by name, each with its unit and its distance from the present one. */
const PERIODS = new Map<string, readonly [Unit, number]>([
  ['yesterday', ['day', -1]],
  ['today', ['day', 0]],
  ['tomorrow', ['day', 1]],
  ...(['week', 'month', 'quarter', 'year'] as const).flatMap((unit) =>
    ['last', 'this', 'next'].map((word, index) => [`${word}-${unit}`, [unit, index - 1]] as const),
  ),
]);

/** A number of days that ends or starts with today. */
const DAYS = /^(last|next)-([1-9]\d{0,3})-days$/;

/** Any other number of days will do as well. */
export const PERIOD_NAMES = [...PERIODS.keys(), 'last-7-days', 'next-7-days'];

export const isPeriodName = (name: string): boolean => PERIODS.has(name) || DAYS.test(name);

function startOf(unit: Unit, day: CalendarDate, locale: string): CalendarDate {
  if (unit === 'day') return day;
  if (unit === 'week') return startOfWeek(day, locale);
  const months = unit === 'year' ? 12 : LENGTHS[unit].months;
  return day.set({ day: 1, month: day.month - ((day.month - 1) % months) });
}

function daysOf(name: string, today: CalendarDate, locale: string): [CalendarDate, CalendarDate] | undefined {
  const [, side, count] = DAYS.exec(name) ?? [];
  const others = { days: Number(count) - 1 };
  if (side) return side === 'last' ? [today.subtract(others), today] : [today, today.add(others)];
  if (!PERIODS.has(name)) return undefined;
  const [unit, distance] = PERIODS.get(name)!;
  const present = startOf(unit, today, locale);
  const first = distance ? present[distance > 0 ? 'add' : 'subtract'](LENGTHS[unit]) : present;
  return [first, first.add(LENGTHS[unit]).subtract({ days: 1 })];
}

function readPart(text: string, today: string, locale: string): DateRange | undefined {
  if (text === OPEN_END) return dateRange();
  if (/^\d{4}-\d\d-\d\d$/.test(text)) return readDate(text, 'en') ? dateRange(text, text) : undefined;
  const days = daysOf(text, parseDate(today), locale);
  return days && dateRange(...days.map(String));
}

/**
 * Reads an ISO date or a period's name, or two with a slash between them: from the start of the first to the end of
 * the second. The locale says on which day a week starts.
 */
export function readPeriod(text: string, today: string, locale: string): DateRange | undefined {
  const parts = text.split('/', 3).map((part) => readPart(part.trim(), today, locale));
  if (parts.length > 2 || parts.includes(undefined)) return undefined;
  const range = dateRange(parts[0]!.start, parts.at(-1)!.end);
  return (range.start || range.end) && !isReversed(range) ? range : undefined;
}

/** What users call the period of a name. Observable. */
export function periodLabel(name: string, locale: string): string {
  const [, side, count] = DAYS.exec(name) ?? [];
  if (side) return translate(messages[side === 'last' ? 'lastDays' : 'nextDays']({ count: Number(count) }), locale);
  const [unit, distance] = PERIODS.get(name)!;
  const words = new Intl.RelativeTimeFormat(locale, { numeric: 'auto' }).format(distance, unit);
  return words.replace(/^./u, (first) => first.toLocaleUpperCase(locale));
}
