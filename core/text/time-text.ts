/** Times of day as people write them, in any locale. Whatever `formatTime` writes, `parseTime` reads back. */
import { dateFormat, formatTime } from './date-format.js';
import { MAX_DATE_LENGTH, partOf, simplify, Vocabulary } from './date-words.js';
import { memoize } from '../memoize.js';
import { defineMessages } from '../i18n/messages.js';
import type { Parsed } from './number-text.js';

export { formatTime } from './date-format.js';

const messages = /* @__PURE__ */ defineMessages('time', { invalid: 'Enter a time, such as {example}.' });

const HOUR = 3_600_000;

/** The names of the parts of the day, each with its hours. Some locales have more than two. */
const dayPeriods = /* @__PURE__ */ memoize((locale) => {
  const periods = new Vocabulary<readonly number[]>();
  const format = (options: Intl.DateTimeFormatOptions) =>
    new Intl.DateTimeFormat(locale, { ...options, calendar: 'gregory', timeZone: 'UTC' });
  const formats = [
    ...(['minutes', 'seconds', 'milliseconds'] as const).map((style) => dateFormat(locale, style)),
    format({ hour: 'numeric' }),
    format({ hour: 'numeric', hour12: true }),
  ];
  const hours = Array.from({ length: 24 }, (_, hour) => hour);
  const names = hours.map((hour) => formats.map((each) => partOf(each, hour * HOUR + HOUR / 2, 'dayPeriod')));
  for (const name of new Set(names.flat())) {
    const own = hours.filter((hour) => names[hour]!.includes(name));
    periods.add(name, own);
  }
  for (const each of formats) periods.addFillers(partOf(each, 0, 'literal'));
  // The word that joins a time to a date: "at", "um", "à".
  const joined = format({ dateStyle: 'long', timeStyle: 'short' }).formatToParts(0);
  const before = joined[joined.findIndex(({ type }) => type === 'hour') - 1];
  periods.addFillers(`${before?.type === 'literal' ? before.value : ''} at h 時 时 点 點 分 秒 시 분 초`);
  for (const name of ['am', 'a']) periods.add(name, hours.slice(0, 12));
  for (const name of ['pm', 'p']) periods.add(name, hours.slice(12));
  return periods;
});

const omitsZeros = /* @__PURE__ */ memoize((locale) => partOf(dateFormat(locale, 'minutes'), 0, 'minute') === '0');

/** `parseTime` without the message, for callers that try many texts. */
export function readTime(text: string, locale: string): string | undefined {
  if (text.length > MAX_DATE_LENGTH) return undefined;
  const simple = simplify(text);
  // A sign next to a number is a zone or a range.
  const tokens = /[+/-] *\d|[%\p{S}]/u.test(simple) ? undefined : dayPeriods(locale).read(simple);
  if (!tokens || tokens.words.length > 1) return undefined;
  const { numbers, words } = tokens;
  const compact = numbers.length === 1 ? /^(\d\d?)(\d\d)$/.exec(numbers[0]!)?.slice(1) : undefined;
  const [hourText = '', minute = '00', second, fraction, ...rest] = compact ?? numbers;

  // "2.5" may mean half past two, so a single digit needs its unit, as in 2時5分, or to be the custom.
  const sixtieth = /[分분]/.test(text) || omitsZeros(locale) ? /^[0-5]?\d$/ : /^[0-5]\d$/;
  if (!/^\d\d?$/.test(hourText) || !sixtieth.test(minute) || !sixtieth.test(second ?? '00')) return undefined;
  if (rest.length || (fraction && !/\d[.,٫]\d{1,3}\D*$/.test(simple))) return undefined;

  const typed = Number(hourText);
  const [period] = words;
  const hour = period ? period.find((hour) => hour === typed || (typed <= 12 && hour % 12 === typed % 12)) : typed;
  if (hour === undefined || hour > 23) return undefined;
  const fields = second ? [String(hour), minute, second] : [String(hour), minute];
  return fields.map((field) => field.padStart(2, '0')).join(':') + (fraction ? `.${fraction.padEnd(3, '0')}` : '');
}

/** Reads a typed time, on either clock, as `14:30`; with seconds and milliseconds if they were typed. */
export function parseTime(text: string, locale: string): Parsed<string> {
  const value = readTime(text, locale);
  return value ? { value } : { problem: messages.invalid({ example: formatTime('14:30', locale) }) };
}
