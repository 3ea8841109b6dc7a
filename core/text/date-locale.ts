/** What `Intl` knows of how a locale writes dates. */
import { calendarOf, dateFormat } from './date-format.js';
import { partOf, simplify, Vocabulary, wordsOf } from './date-words.js';
import { memoize } from '../memoize.js';

export type DateOrder = 'dmy' | 'mdy' | 'ymd';

export interface DateNotation {
  readonly order: DateOrder;
  /** Whether the year leads when the month has a name. */
  readonly yearLeadsName: boolean;
  /** Month names, by their number. English is understood everywhere. */
  readonly months: Vocabulary<number>;
}

const DAY = 86_400_000;

function orderOf(format: Intl.DateTimeFormat): DateOrder {
  const first = format.formatToParts(0).find(({ type }) => /^(year|month|day)$/.test(type))?.type;
  return first === 'year' ? 'ymd' : first === 'month' ? 'mdy' : 'dmy';
}

function learn(months: Vocabulary<number>, locale: string): void {
  const format = (options: Intl.DateTimeFormatOptions) =>
    new Intl.DateTimeFormat(locale, { ...options, calendar: 'gregory', timeZone: 'UTC' });
  const dated = [dateFormat(locale, 'long'), dateFormat(locale, 'medium'), dateFormat(locale, 'numeric')];
  const named = [...dated, format({ month: 'long' }), format({ month: 'short' })];
  const fillers: string[] = [];
  const [names, beginnings] = [new Map<string, number>(), new Map<string, number>()];
  // A word that two months share gets 0, which no date has.
  const note = (words: Map<string, number>, word: string, month: number) =>
    words.set(word, (words.get(word) ?? month) === month ? month : 0);

  for (let month = 1; month <= 12; month++) {
    const time = Date.UTC(2024, month - 1, 15);
    for (const each of named) {
      const name = partOf(each, time, 'month');
      fillers.push(partOf(each, time, 'literal|era|day|year'));
      // In "tháng 3" the number is the month.
      if (/\d/.test(simplify(name))) {
        fillers.push(name);
        continue;
      }
      const letters = wordsOf(name).join('');
      note(names, letters, month);
      for (let length = 3; length < letters.length; length++) note(beginnings, letters.slice(0, length), month);
    }
  }
  for (const [name, month] of names) months.add(name, month);
  months.addFillers(fillers.join(' '));
  for (const [beginning, month] of beginnings) if (month) months.add(beginning, month);
  for (const weekday of [format({ weekday: 'long' }), format({ weekday: 'short' })]) {
    for (let day = 0; day < 7; day++) months.addFillers(weekday.format(day * DAY));
  }
}

export const dateNotation = /* @__PURE__ */ memoize((locale): DateNotation => {
  const months = new Vocabulary<number>();
  learn(months, locale);
  learn(months, 'en');
  months.addFillers('st nd rd th of er');
  return {
    order: orderOf(dateFormat(locale, 'numeric')),
    yearLeadsName: orderOf(dateFormat(locale, 'long')) === 'ymd',
    months,
  };
});

const localFormat = /* @__PURE__ */ memoize(
  (locale) => new Intl.DateTimeFormat('en', { calendar: calendarOf(locale), timeZone: 'UTC' }),
);

/** The ISO date of a day in the locale's own calendar, if it has that day. `Intl` only converts the other way. */
export function fromLocalCalendar(year: number, month: number, day: number, locale: string): string | undefined {
  const rank = (year: number, month: number, day: number) => (year * 100 + month) * 100 + day;
  const wanted = rank(year, month, day);
  let [low, high] = [Date.UTC(1700, 0) / DAY, Date.UTC(2301, 0) / DAY];
  while (low <= high && month < 100 && day < 100) {
    const middle = Math.floor((low + high) / 2);
    const part = (type: string) => Number(partOf(localFormat(locale), middle * DAY, type));
    const found = rank(part('year'), part('month'), part('day'));
    if (found === wanted) return new Date(middle * DAY).toISOString().slice(0, 10);
    if (found < wanted) low = middle + 1;
    else high = middle - 1;
  }
  return undefined;
}
