import { dateNotation, type DateOrder } from '../../core/text/date-locale.js';
import { readDate, readDateTime } from '../../core/text/date-text.js';
import { Failure } from '../../core/failure.js';
import type { Work } from '../../core/slices.js';
import { problems } from './problems.js';
import { everyValue, remembering, tally, type Reading } from './readings.js';
import type { ColumnHint } from './types.js';

/** As databases write it. A zone and a long fraction are kept, since no digit may be lost. */
const TIMESTAMP =
  /^(\d{4}-\d\d-\d\d)[T ]((?:[01]\d|2[0-3]):[0-5]\d(?::[0-5]\d(?:\.\d+)?)?) ?(Z|UTC|[+-]\d\d(?::?\d\d)?)?$/;

/** A whole year, with separators of one kind or with a word for the month. */
const EVIDENT_DATE = /^(?=.*(?<!\d)(?:1[5-9]|2[01])\d\d(?!\d))(?:\d{1,4}([./-]) ?\d\d?\1 ?\d|.*\p{L})/u;

function isoZone(zone = ''): string {
  return zone === 'UTC'
    ? 'Z'
    : zone.replace(/^([+-]\d\d):?(\d\d)?$/, (_, hours, minutes = '00') => `${hours}:${minutes}`);
}

function reading(locale: string, order: DateOrder): Reading {
  const readDay = remembering((text) => readDate(text, locale, { order }));
  const readMoment = remembering((text) => readDateTime(text, locale, { order }));
  return (text) => {
    const [, day, time, zone] = TIMESTAMP.exec(text) ?? [];
    if (day) return readDay(day) && `${day}T${time}${isoZone(zone)}`;
    return text.includes(':') ? readMoment(text) : (readDay(text) ?? readMoment(text));
  };
}

function* tallyOrders(cells: unknown[], locale: string) {
  const readings = { dmy: reading(locale, 'dmy'), mdy: reading(locale, 'mdy'), ymd: reading(locale, 'ymd') };
  // A year in front leaves one order, and is what most big files have.
  if (yield* everyValue(cells, (text) => /^\d{4}\D/.test(text))) {
    return { readings, ...(yield* tally<DateOrder>(cells, { ymd: readings.ymd } as typeof readings)) };
  }
  return { readings, ...(yield* tally(cells, readings)) };
}

/** How to read a column that is declared to hold dates. Throws if neither cells nor locale settle the order. */
export function* declaredDates(cells: unknown[], column: ColumnHint, tableLocale?: string): Work<Reading> {
  const locale = column.locale ?? tableLocale;
  const { readings, leaders, unclear } = yield* tallyOrders(cells, locale ?? 'en');
  if (!unclear) return readings[leaders[0]!];

  const own = locale ? dateNotation(locale).order : undefined;
  // Nobody writes the month first with dots.
  const preferred = own !== 'ymd' && !column.locale && /^\d\d?\. ?\d\d?\./.test(unclear) ? 'dmy' : own;
  if (preferred && leaders.includes(preferred)) return readings[preferred];
  // 13/04/24 could have its year in front, but only where that is the custom.
  const usual = leaders.filter((order) => order !== 'ymd');
  if (usual.length === 1) return readings[usual[0]!];
  throw new Failure(problems.dateOrder({ field: column.field, example: unclear }));
}

/** How to read a column with no declared type, if all of its cells are dates that have one meaning. */
export function* evidentDates(cells: unknown[], locale = 'en'): Work<Reading | undefined> {
  const [dayFirst, monthFirst] = [reading(locale, 'dmy'), reading(locale, 'mdy')];
  const isDate = (text: string) =>
    text.length < 60 && EVIDENT_DATE.test(text) && !!(dayFirst(text) ?? monthFirst(text));
  if (!(yield* everyValue(cells, isDate))) return undefined;
  const { readings, leaders, isComplete, unclear } = yield* tallyOrders(cells, locale);
  return isComplete && !unclear ? readings[leaders[0]!] : undefined;
}
