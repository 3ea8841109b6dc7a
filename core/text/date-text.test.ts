import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import fc from 'fast-check';
import { LOCALES } from '../../testing/locales.js';
import { formatDate, formatDateTime, parseDate, parseDateTime } from './date-text.js';
import { translate } from '../i18n/messages.js';
import { formatTime, parseTime } from './time-text.js';

const ZONES = ['UTC', 'America/Los_Angeles', 'America/New_York', 'Europe/Amsterdam', 'Pacific/Apia', 'Asia/Kathmandu'];

function reads(parse, cases) {
  for (const [locale, value, ...texts] of cases) {
    for (const text of texts) {
      assert.equal(parse(text, locale, { thisYear: 2026 }).value, value, `${locale} ${text}`);
    }
  }
}

describe('parseDate', () => {
  it('reads dates as they are typed', () =>
    reads(parseDate, [
      ...LOCALES.map((locale) => [locale, '2024-03-04', '2024-03-04', ' 2024/3/4 ', '20240304', '4 March 2024']),
      ['en-US', '2024-03-04', '3/4/2024', '03-04-24', 'Mar 4, 2024', '4 march 2024', '4-MAR-24', '03042024'],
      ['en-US', '2024-09-02', 'Monday, Sept. 2nd, 2024', '2nd of September 2024', '９/２/２０２４'],
      ['en-GB', '2024-04-03', '3/4/2024'],
      ['de-DE', '2024-03-04', '4.3.24', '04. 03. 2024', '4. März 2024', '4. marz 2024', 'Mo., 4.3.2024'],
      ['ja-JP', '2024-03-04', '2024年3月4日', '2024/3/4', '24/3/4'],
      ['pl', '2024-04-13', '13.04.2024', '13 kwietnia 2024', '13 kwiecień 2024'],
      ['fr', '2024-02-01', '1er février 2024', '1 fevr. 2024'],
      ['es', '2024-03-04', '4 de marzo de 2024'],
      ['ar-EG', '2024-03-04', '٤/٣/٢٠٢٤', '4/3/2024'],
    ]));

  it('refuses, and never swaps or rolls over', () =>
    reads(parseDate, [
      ['en-US', undefined, '13/4/2024', '2/30/2024', '2/29/1900', '2024-02-30', '0000-01-01', '3/4', 'March 2024'],
      ['en-US', undefined, '', '3/4/202', '3/4/20245', '3/4/2024x', '3/4/2024 14:30', 'Ju 4 2024', 'May June 4 2024'],
      ['sv', undefined, '3/4/2024'],
      ['dyo', undefined, '1 Su 2024'],
    ]));

  it('shows the expected order', () => {
    assert.match(translate(parseDate('13/4/2024', 'en-US').problem, 'en'), /12\/31\/2024/);
    assert.match(translate(parseDate('4.13.2024', 'de').problem, 'en'), /31\.12\.2024/);
  });

  it('puts two-digit years in a window, and takes four digits literally', () =>
    reads(parseDate, [
      ['en-US', '2046-01-02', '1/2/46'],
      ['en-US', '1947-01-02', '1/2/47'],
      ['en-US', '0021-01-02', '1/2/0021'],
    ]));

  it("converts years of the locale's own calendar", () =>
    reads(parseDate, [
      ['th', '2024-03-04', '4/3/2567', '4 มี.ค. 2567', '4/3/2024'],
      ['th', '2024-02-29', '29/2/2567'],
      ['fa', '2024-03-04', '۱۴۰۲/۱۲/۱۴', '2024/3/4'],
      ['th', undefined, '4/3/67', '30/2/2567'],
    ]));
});

describe('parseTime', () => {
  it('reads either clock', () =>
    reads(parseTime, [
      ['en-US', '14:30', '2:30 pm', '2:30PM', '14:30', '2.30 p.m.', '230p', '1430', '14:30 pm'],
      ['en-US', '00:00', '12 am', '0:00'],
      ['en-US', '12:00', '12pm', '12'],
      ['en-US', '09:05:07.500', '9:05:07.5'],
      ['de', '14:30', '14.30 Uhr', '2:30 pm'],
      ['fr', '14:30', '14h30', '14 h 30'],
      ['ja', '14:05', '午後2時5分', '１４：０５'],
    ]));

  it('refuses what is no time, or has a zone', () =>
    reads(parseTime, [
      ['en-US', undefined, '', 'pm', '24:00', '14:60', '14:30 am', '2.5', '14:30Z', '14:30+02', '9-10', '1:02:03:04'],
    ]));
});

describe('parseDateTime', () => {
  it('reads a date and a time', () =>
    reads(parseDateTime, [
      ['en-US', '2024-03-04T14:30', '2024-03-04T14:30', '3/4/24, 2:30 PM', 'March 4, 2024 at 2:30pm', '14:30 3/4/24'],
      ['de', '2024-03-04T14:30', '04. 03. 2024 14:30', '4. März 2024 um 14:30 Uhr', '4.3.2024 - 14:30'],
      ['ja', '2024-03-04T14:30', '2024年3月4日14時30分'],
      ['en-US', undefined, '3/4/2024', '14:30', 'March 4 14:30', '2024-03-04T14:30Z', '2024-03-04T14:30-05:00'],
    ]));
});

describe('formatting', () => {
  it("writes the locale's form, and leaves other text alone", () => {
    assert.equal(formatDate('2024-03-04', 'de'), '04.03.2024');
    assert.equal(formatDate('2024-03-04T23:30', 'en-US', 'medium'), 'Mar 4, 2024');
    assert.equal(formatDateTime('2024-03-04T14:30', 'en-GB'), '04/03/2024 14:30');
    for (const text of ['soon', '2024-02-30', '2024-13-01', '25:00', '']) {
      for (const format of [formatDate, formatTime, formatDateTime]) assert.equal(format(text, 'de'), text);
    }
  });

  const between = (min, max) => fc.date({ min: new Date(min), max: new Date(max), noInvalidDate: true });
  const moments = fc.oneof(between('1900-01-01', '2100-01-01'), between('0001-01-01', '9999-12-31'));
  const examples = ['2024-03-10T02:00Z', '2011-12-30T12:00Z', '1937-06-30T00:00Z'].map((iso) => [
    new Date(iso),
    'numeric',
    16,
  ]);

  it('is read back in every locale and system time zone', () => {
    LOCALES.forEach((locale, seed) => {
      process.env.TZ = ZONES[seed % ZONES.length];
      const styles = fc.constantFrom('numeric', 'medium', 'long');
      const property = fc.property(moments, styles, fc.constantFrom(16, 19, 23), (moment, style, length) => {
        const iso = moment.toISOString().slice(0, length);
        const [date, time] = iso.split('T');
        reads(parseDate, [[locale, date, formatDate(date, locale, style)]]);
        reads(parseTime, [[locale, time, formatTime(time, locale)]]);
        reads(parseDateTime, [[locale, iso, formatDateTime(iso, locale, style)]]);
      });
      fc.assert(property, { seed, numRuns: 50, examples });
    });
  });
});

it('reads 120 characters, and no more', () => {
  for (const [parse, start, end, value] of [
    [parseDate, 'March', '4 2024', '2024-03-04'],
    [parseTime, '2:30', 'pm', '14:30'],
    [parseDateTime, '3/4/2024', '14:30', '2024-03-04T14:30'],
  ]) {
    const spread = (length) => start.padEnd(length - end.length) + end;
    reads(parse, [
      ['en-US', value, spread(120)],
      ['en-US', undefined, spread(121)],
    ]);
  }
});

it('answers any text with a valid value or a problem', () => {
  const pieces = fc.constantFrom(...'0 1 12 31 2024 2567 / . - : T pm mar 年 ٣ \ud800'.split(' '), ' ');
  const texts = fc.oneof(fc.string({ unit: 'binary' }), fc.string({ unit: pieces }));
  const property = fc.property(texts, fc.constantFrom(...LOCALES), (text, locale) => {
    for (const [parse, complete] of [
      [parseDate, (value) => `${value}T00:00Z`],
      [parseTime, (value) => `2024-01-01T${value}Z`],
      [parseDateTime, (value) => `${value}Z`],
    ]) {
      const { value, problem } = parse(text, locale);
      assert.ok(problem ?? !Number.isNaN(Date.parse(complete(value))));
    }
  });
  const examples = ['1 '.repeat(1e6), 'a '.repeat(60), 'st'.repeat(60)].map((text) => [text, 'en-US']);
  fc.assert(property, { seed: 1, numRuns: 2000, examples });
});
