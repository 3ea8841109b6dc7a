import { dateNotation, type DateOrder } from '../../../core/text/date-locale.js';
import { formatDate, readDate, readDateTime } from '../../../core/text/date-text.js';
import { Failure } from '../../../core/failure.js';
import type { Work } from '../../../core/slices.js';
import { problems } from '../problems.js';
import { everyValue, remembering, tally, type Reading, type Survey, type TextColumn } from './readings.js';

/** As databases write it. A zone and a long fraction are kept, since no digit may be lost. */
const TIMESTAMP =
  /^(\d{4}-\d\d-\d\d)[T ]((?:[01]\d|2[0-3]):[0-5]\d(?::[0-5]\d(?:\.\d+)?)?) ?(Z|UTC|[+-]\d\d(?::?\d\d)?)?$/;

/** A whole year, with separators of one kind or with a word for the month. */
const WHOLE_YEAR = /^(?=.*(?<!\d)(?:1[5-9]|2[01])\d\d(?!\d))(?:\d{1,4}([./-]) ?\d\d?\1 ?\d|.*\p{L})/u;

/** The usual ways to write a year of two digits. 1.2.10 is more likely a version, and 20-11-24 a bank's sort code. */
const SHORT_YEAR = /^(\d\d?\/\d\d?\/|\d\d\.\d\d\.|\d\d?[ -]\p{L}{3,}[ -])\d\d( |$)/u;

const MAX_LENGTH = 60;

/** Hours from UTC, for the names that exports put after a time. */
const ZONES: Record<string, number> = {
  UTC: 0,
  GMT: 0,
  BST: 1,
  CET: 1,
  CEST: 2,
  MEZ: 1,
  MESZ: 2,
  EET: 2,
  EEST: 3,
  JST: 9,
  KST: 9,
  AEST: 10,
  AEDT: 11,
  EST: -5,
  EDT: -4,
  CST: -6,
  CDT: -5,
  MST: -7,
  MDT: -6,
  PST: -8,
  PDT: -7,
};

/** China has a CST too, but does not write AM and PM. */
const ZONE_NAME = / (?!CST)[A-Z]{3,4}$|(?<=[AP]M) CST$/;

/** A time without the name of its zone, and that zone as ISO writes it. Nothing if no known name ends the text. */
function splitZone(text: string): [moment: string, offset: string] | undefined {
  const name = ZONE_NAME.exec(text)?.[0].trim();
  const hours = ZONES[name ?? ''];
  if (!name || hours === undefined) return undefined;
  return [text.slice(0, -name.length).trim(), `${hours < 0 ? '-' : '+'}${String(Math.abs(hours)).padStart(2, '0')}:00`];
}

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
    if (!text.includes(':')) return readDay(text) ?? readMoment(text);
    const [local, offset] = splitZone(text) ?? [text, ''];
    const moment = readMoment(local);
    return moment && moment + offset;
  };
}

function* tallyOrders(cells: readonly unknown[], locale: string, needsAll: boolean) {
  const readings = { dmy: reading(locale, 'dmy'), mdy: reading(locale, 'mdy'), ymd: reading(locale, 'ymd') };
  // A whole year in front leaves one order, and is what most big files have.
  const yearLeads = yield* everyValue(cells, (text) => /^\d{4}\D/.test(text));
  const tried = yearLeads ? ({ ymd: readings.ymd } as typeof readings) : readings;
  return { readings, yearLeads, ...(yield* tally<DateOrder>(cells, tried, needsAll)) };
}

/** Whether a date such as 14.11.24 may start with its year, which it does only where that is the custom. */
function* mayStartWithYear(example: string, cells: readonly unknown[], locale: string): Work<boolean> {
  const { order, yearLeadsName } = dateNotation(locale);
  if (order !== 'ymd') return false;
  const separatorOf = (text: string) => /[./-]/.exec(text)?.[0];
  if (separatorOf(example) === separatorOf(formatDate('2024-12-31', locale))) return true;
  // Languages that always say the year first do so with any separator, unless the last number is the one that stays.
  const lastOf = (text: string) => text.match(/\d+/g)?.[2];
  return yearLeadsName && !(yield* everyValue(cells, (text) => lastOf(text) === lastOf(example)));
}

/**
 * How to read a column that is declared to hold dates, or whose cells all look like dates. Choosing throws if the
 * order of a declared column stays open.
 */
export function* surveyDates(column: TextColumn, tableLocale?: string): Work<Survey | undefined> {
  const { cells, field, type } = column;
  const locale = column.locale ?? tableLocale;
  let keepsText = false;
  const looksLikeDate = (text: string) => {
    if (text.length > MAX_LENGTH) return false;
    keepsText ||= !!splitZone(text) && !TIMESTAMP.test(text);
    if (WHOLE_YEAR.test(text)) return true;
    keepsText = true;
    return SHORT_YEAR.test(text);
  };
  if (!type && !(yield* everyValue(cells, looksLikeDate))) return undefined;
  const { readings, yearLeads, leaders, unclear } = yield* tallyOrders(cells, locale ?? 'en', !type);
  if (!leaders.length) return undefined;

  const keepsYearFirst = !unclear || (yield* mayStartWithYear(unclear, cells, locale ?? 'en'));
  const orders = leaders.filter((order) => order !== 'ymd' || keepsYearFirst);
  const isProven = orders.length === 1;
  const customary = orders.find((order) => locale && order === dateNotation(locale).order);
  const choose = (proven?: string) => {
    if (!unclear || isProven) return readings[orders[0]!];
    const wishes = [
      column.locale && dateNotation(column.locale).order,
      // Nobody writes the month first with dots.
      !orders.includes('ymd') && /^\d\d?\. ?\d\d?\./.test(unclear) && 'dmy',
      proven,
      type && customary,
    ];
    const order = wishes.find((wish): wish is DateOrder => orders.includes(wish as DateOrder));
    if (!order && type) throw new Failure(problems.dateOrder({ field, example: unclear }));
    return order && readings[order];
  };
  const likeliest = customary && readings[customary];
  return { type: 'date', proves: isProven && !yearLeads ? orders[0] : undefined, keepsText, choose, likeliest };
}
