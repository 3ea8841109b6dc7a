/** Dates as people write them, in any locale. Whatever `formatDate` writes, `parseDate` reads back. */
import { calendarOf, formatDate, formatDateTime, isLocalYear } from './date-format.js';
import { dateNotation, fromLocalCalendar, type DateOrder } from './date-locale.js';
import { MAX_DATE_LENGTH, simplify } from './date-words.js';
import { defineMessages } from '../i18n/messages.js';
import type { Parsed } from './number-text.js';
import { readTime } from './time-text.js';

export { formatDate, formatDateTime, type DateStyle } from './date-format.js';

export interface DateOptions {
  /** How to read a date of three numbers, in place of the locale's order. */
  readonly order?: DateOrder;
  /** A two-digit year is the one that is less than 80 years before this year, or at most 20 after it. */
  readonly thisYear?: number;
}

const messages = /* @__PURE__ */ defineMessages('date', {
  invalid: 'Enter a date that exists, written as in {example}.',
  invalidDateTime: 'Enter a date and a time, written as in {example}.',
});

/** Its day cannot be taken for a month, so it shows the order. */
const EXAMPLE = '2024-12-31';

/** 04-Mar-24 and Mar 4, 24 end with the year, whatever the language of the page. */
const ENGLISH_STYLE = /^ *\d*[ /-]*[a-z]{3}/;

type Fields = readonly [year: string, month: string, day: string];

function toIso([year, month, day]: readonly [number, number, number]): string | undefined {
  const isLeap = year % 4 === 0 && (year % 100 !== 0 || year % 400 === 0);
  const days = [31, isLeap ? 29 : 28, 31, 30, 31, 30, 31, 31, 30, 31, 30, 31][month - 1] ?? 0;
  if (year < 1 || day < 1 || day > days) return undefined;
  return [year, month, day].map((field, index) => String(field).padStart(index ? 2 : 4, '0')).join('-');
}

/** Three numbers, or eight digits, as year, month and day. A year of four digits in front always means that order. */
function arrange(numbers: string[], order: DateOrder): Fields | undefined {
  if (numbers.length === 1) {
    const match = /^((?:19|20)\d\d)(0\d|1[012])(\d\d)$/.exec(numbers[0]!) ?? /^(\d\d)(\d\d)(\d{4})$/.exec(numbers[0]!);
    numbers = match?.slice(1) ?? [];
  }
  if (numbers.length !== 3) return undefined;
  const [a, b, c] = numbers as [string, string, string];
  return order === 'ymd' || a.length === 4 ? [a, b, c] : order === 'dmy' ? [c, b, a] : [c, a, b];
}

function fieldsOf(text: string, locale: string, order?: DateOrder): Fields | undefined {
  const notation = dateNotation(locale);
  const tokens = /\d *:|[+%\p{S}]/u.test(text) ? undefined : notation.months.read(text);
  if (!tokens) return undefined;
  const { numbers, words } = tokens;
  if (!words.length) return arrange(numbers, order ?? notation.order);
  if (words.length > 1 || numbers.length !== 2) return undefined;
  const [a, b] = numbers as [string, string];
  const yearLeads = a.length === 4 || (b.length !== 4 && notation.yearLeadsName && !ENGLISH_STYLE.test(text));
  const [year, day] = yearLeads ? [a, b] : [b, a];
  // The names are Gregorian, and only the Buddhist calendar shares them.
  if (isLocalYear(Number(year), locale) && calendarOf(locale) !== 'buddhist') return undefined;
  return [year, String(words[0]), day];
}

function readSimplified(text: string, locale: string, options: DateOptions): string | undefined {
  const iso = /^ *(\d{4})-(\d\d)-(\d\d) *$/.exec(text);
  if (iso) return toIso([Number(iso[1]), Number(iso[2]), Number(iso[3])]);

  const fields = fieldsOf(text, locale, options.order);
  if (!fields || fields[1].length > 2 || fields[2].length > 2) return undefined;
  const [year, month, day] = fields.map(Number) as [number, number, number];
  const digits = fields[0].length;
  // Where two calendars are in use, only a whole year tells which one is meant.
  if (isLocalYear(year, locale)) return digits === 4 ? fromLocalCalendar(year, month, day, locale) : undefined;
  if (digits !== 2) return digits === 4 ? toIso([year, month, day]) : undefined;
  const latest = (options.thisYear ?? new Date().getUTCFullYear()) + 20;
  return toIso([latest - ((latest - year) % 100), month, day]);
}

/** `parseDate` without the message, for callers that try many texts. */
export function readDate(text: string, locale: string, options: DateOptions = {}): string | undefined {
  return text.length > MAX_DATE_LENGTH ? undefined : readSimplified(simplify(text), locale, options);
}

/** `parseDateTime` without the message. */
export function readDateTime(text: string, locale: string, options: DateOptions = {}): string | undefined {
  if (text.length > MAX_DATE_LENGTH) return undefined;
  const simple = simplify(text).replace(/^( *\d{4}-\d\d-\d\d)t/, '$1 ');
  const join = (dateText: string, timeText: string) => {
    const time = readTime(timeText, locale);
    const date = time && readSimplified(dateText, locale, options);
    return date && `${date}T${time}`;
  };
  for (const { index } of simple.matchAll(/ +|(?<=[,日일])/g)) {
    const [before, after] = [simple.slice(0, index), simple.slice(index).replace(/^ *[,-] /, '')];
    const value = join(before, after) ?? (before.includes(':') ? join(after, before) : undefined);
    if (value) return value;
  }
  return undefined;
}

/** Reads a typed or pasted date as `2024-03-04`. Nothing is swapped or rolled over. Blank text is no date. */
export function parseDate(text: string, locale: string, options?: DateOptions): Parsed<string> {
  const value = readDate(text, locale, options);
  return value ? { value } : { problem: messages.invalid({ example: formatDate(EXAMPLE, locale) }) };
}

/** Reads a date with a time as `2024-03-04T14:30`. A time zone is refused, since the value cannot hold it. */
export function parseDateTime(text: string, locale: string, options?: DateOptions): Parsed<string> {
  const value = readDateTime(text, locale, options);
  if (value) return { value };
  return { problem: messages.invalidDateTime({ example: formatDateTime(`${EXAMPLE}T14:30`, locale) }) };
}
