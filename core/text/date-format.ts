/**
 * ISO dates and times as a locale writes them, in the Gregorian calendar. They are wall-clock values, so the system
 * time zone never matters. Text that is no such ISO value is returned as it is.
 */
import { memoize } from '../memoize.js';

/** `numeric` gives 03/04/2024, `medium` Mar 4, 2024 and `long` March 4, 2024. */
export type DateStyle = 'numeric' | 'medium' | 'long';

const STYLES = {
  numeric: { year: 'numeric', month: '2-digit', day: '2-digit' },
  medium: { year: 'numeric', month: 'short', day: 'numeric' },
  long: { year: 'numeric', month: 'long', day: 'numeric' },
  minutes: { timeStyle: 'short' },
  seconds: { timeStyle: 'medium' },
  milliseconds: { hour: 'numeric', minute: '2-digit', second: '2-digit', fractionalSecondDigits: 3 },
} as const;

const formats = /* @__PURE__ */ memoize((key) => {
  const [locale, style] = key.split(' ') as [string, keyof typeof STYLES];
  return new Intl.DateTimeFormat(locale, { ...STYLES[style], calendar: 'gregory', timeZone: 'UTC' });
});

export const dateFormat = (locale: string, style: keyof typeof STYLES) => formats(`${locale} ${style}`);

/** The calendar that a locale's people use: `gregory`, `buddhist`, `persian`, … */
export const calendarOf = /* @__PURE__ */ memoize((locale) => Intl.DateTimeFormat(locale).resolvedOptions().calendar);

/** Whether readers would take a year to be of their own calendar: 2567 in Thailand, 1402 in Iran. */
export function isLocalYear(year: number, locale: string): boolean {
  return (year < 1700 || year > 2300) && !/^(gregory|iso8601)$/.test(calendarOf(locale));
}

/** Some locales put the day between year and month, which cannot be told from ISO. */
const mimicsIso = /* @__PURE__ */ memoize((locale) => {
  const types = dateFormat(locale, 'numeric').formatToParts(0);
  return /year.*day.*month/.test(types.map(({ type }) => type).join());
});

/** The date, or the date of a date-time. It stays ISO where the locale's own form could be misread. */
export function formatDate(iso: string, locale: string, style: DateStyle = 'numeric'): string {
  const day = /^\d{4}-\d\d-\d\d(?=T|$)/.exec(iso)?.[0];
  const date = new Date(`${day}T00:00Z`);
  if (!day || date.getUTCDate() !== Number(day.slice(8))) return iso;
  const year = date.getUTCFullYear();
  if (year < 1000 || isLocalYear(year, locale) || mimicsIso(locale)) return day;
  return dateFormat(locale, style).format(date);
}

/** Seconds and their fraction show if `iso` has them. */
export function formatTime(iso: string, locale: string): string {
  const [time, , seconds, fraction] = /^([01]\d|2[0-3]):[0-5]\d(:[0-5]\d(\.\d+)?)?$/.exec(iso) ?? [];
  if (!time) return iso;
  const style = fraction ? 'milliseconds' : seconds ? 'seconds' : 'minutes';
  return dateFormat(locale, style).format(new Date(`1970-01-01T${time}Z`));
}

/** A date-time without a zone; or a date alone, for columns that hold both. */
export function formatDateTime(iso: string, locale: string, style?: DateStyle): string {
  const [, date, time] = /^(\d{4}-\d\d-\d\d)(?:T(\d\d:\d\d[\d:.]*))?$/.exec(iso) ?? [];
  if (!date) return iso;
  return formatDate(date, locale, style) + (time ? ` ${formatTime(time, locale)}` : '');
}
