import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import fc from 'fast-check';
import { LOCALES } from '../../testing/locales.js';
import { loadMessages, translate } from '../i18n/messages.js';
import { formatDateRange, isWrittenOut, parseDateRange } from './date-range-text.js';
import { dateRange, intervalOf } from './date-range.js';
import { periodLabel, readPeriod } from './periods.js';

/** The range as an interval, or the cause of the message. */
function read(text, locale, openEnded = true) {
  const { value, problem } = parseDateRange(text, locale, { thisYear: 2026, openEnded });
  return value ? intervalOf(value) : problem.key.replace('dateRange.', '');
}

function reads(cases) {
  for (const [locale, expected, ...texts] of cases)
    for (const text of texts) assert.equal(read(text, locale), expected, `${locale} ${text}`);
}

const MARCH = '2024-03-04/2024-03-09';
const SPRING = '2024-03-04/2024-04-09';

describe('parseDateRange', () => {
  it('takes the separators that people type', () => {
    const separators = ['-', ' - ', ' -', '–', ' — ', '--', '~', '～', '〜', '..', ' ... ', '…', ' -> ', '→', ' to '];
    for (const separator of [...separators, ' ', '\t', ', ', ';', '/', ' / '])
      reads([
        ['en-US', MARCH, ['3/4/2024', '3/9/2024'].join(separator), ['03-04-24', '03-09-24'].join(separator)],
        ['en-US', MARCH, ['Mar 4, 2024', '9 march 2024'].join(separator)],
        ['de', MARCH, ['4.3.24', '09. 03. 2024'].join(separator), ['2024-03-04', '2024-03-09'].join(separator)],
      ]);
  });

  it('takes the words of the language', () =>
    reads([
      ['en-US', MARCH, 'From 3/4/24 through 3/9/24', 'between Mar 4 and Mar 9, 2024', '３/４/２４ until ３/９/２４'],
      ['de', MARCH, 'vom 4. bis zum 9. März 2024', '4.3.2024 bis 9.3.2024'],
      ['fr', MARCH, 'du 4 au 9 mars 2024', '4/3/2024 à 9/3/2024'],
      ['es', MARCH, 'del 4 al 9 de marzo de 2024'],
      ['pt-BR', MARCH, 'de 4/3/2024 até 9/3/2024'],
      ['it', MARCH, 'dal 4 al 9 marzo 2024'],
      ['nl', MARCH, '4-3-2024 t/m 9-3-2024'],
      ['pl', MARCH, 'od 4.03.2024 do 9.03.2024'],
      ['ru', MARCH, 'с 4 по 9 марта 2024 г.'],
      ['tr', MARCH, '4.3.2024 ile 9.3.2024 arası'],
      ['ar-EG', MARCH, 'من ٤/٣/٢٠٢٤ إلى ٩/٣/٢٠٢٤'],
      ['he', MARCH, 'מ-4.3.2024 עד 9.3.2024'],
      ['hi', MARCH, '4/3/2024 से 9/3/2024 तक'],
      ['ja', MARCH, '2024年3月4日から3月9日まで'],
      ['ko', MARCH, '2024년 3월 4일부터 9일까지'],
      ['zh', MARCH, '从2024年3月4日至2024年3月9日'],
    ]));

  it('takes a year or a month that is written once', () =>
    reads([
      ['en-US', MARCH, 'Mar 4 – 9, 2024', 'March 4-9, 2024', '4-9 March 2024', '3/4-3/9/24', '3/4/2024 - 3/9'],
      ['en-US', SPRING, 'Mar 4 – Apr 9, 2024', '4 Mar-9 Apr 2024'],
      ['de', MARCH, '04.–09.03.2024', '4.-9.3.24', '4.–9. März 2024'],
      ['de', SPRING, '04.03. – 09.04.2024'],
      ['hu', MARCH, '2024. 03. 04–09.', '2024. márc. 4–9.'],
      ['ko', SPRING, '2024년 3월 4일~4월 9일'],
    ]));

  it('takes one date as one day, and an end that is left out as open', () => {
    reads([
      ['en-US', '2024-03-04/2024-03-04', '3/4/2024', '03-04-24', '2024-03-04', '4-Mar-24', '3 - 4 - 2024'],
      ['en-US', '2024-03-04/..', '3/4/2024 -', '3/4/2024-', 'since Mar 4, 2024', '2024-03-04/..', '3/4/24 to'],
      ['en-US', '../2024-03-04', '- 3/4/2024', 'until 3/4/24', '../2024-03-04'],
      ['ja', '../2024-03-04', '2024/3/4まで', '～2024/3/4'],
    ]);
    assert.equal(read('from 3/4/2024', 'en-US', false), 'open');
  });

  it('never swaps the ends, and never guesses', () =>
    reads([
      ['en-US', 'reversed', '3/9/2024 - 3/4/2024', 'Mar 9-4, 2024', 'Dec 28 - Jan 3, 2025'],
      ['en-US', 'invalid', '-', '..', 'to', '13/4/2024 - 14/4/2024', '2/1/2024 - 2/30/2024', '3/4 - 3/9', 'Mar 4-19'],
      ['en-US', 'invalid', 'Mar 4 - 19', '3/2024 - 5/2024', '4-9/2024', '3/4/2024 - 5/2024', '3/4/2024 - 3/9/202'],
      ['en-US', 'invalid', '03-04-24-03-09', '1/1/24 - 2/2/24 - 3/3/24', '3/4/2024 - soon', '3/4/2024 - 3/9 14:30'],
      ['en-US', 'invalid', 'March - May 2024', '3/4/2024 - 2025', `3/4/2024 - ${' '.repeat(1e6)}3/9/2024`],
    ]));

  it('shows an example in the order of the locale', () => {
    const { problem } = parseDateRange('9/3/2024 - 4/3/2024', 'en-GB');
    assert.match(translate(problem, 'en-GB'), /before the start.* 24\/12\/2024 – 31\/12\/2024\.$/);
  });

  it('reads back whatever is formatted, in every locale', () => {
    const [min, max] = [new Date('0001-01-01'), new Date('9999-12-31')];
    const days = fc
      .oneof(
        fc.date({ min, max, noInvalidDate: true }),
        fc.date({ min: new Date(0), max: new Date(4e12), noInvalidDate: true }),
      )
      .map((date) => date.toISOString().slice(0, 10));
    const styles = fc.constantFrom('numeric', 'medium', 'long');
    LOCALES.forEach((locale, seed) => {
      const property = fc.property(days, days, styles, (a, b, style) => {
        const [start, end] = [a, b].sort();
        for (const range of [dateRange(start, end), dateRange(start, null), dateRange(null, end)])
          reads([[locale, intervalOf(range), formatDateRange(range, locale, style), intervalOf(range)]]);
      });
      fc.assert(property, { seed, numRuns: 25 });
    });
  });

  it('answers any text with ordered days or a problem', () => {
    const pieces = fc.constantFrom(...'1 12 31 2024 3/4/24 / . - ~ .. to from mar 年 \ud800'.split(' '), ' ');
    const property = fc.property(fc.string({ unit: pieces }), fc.constantFrom(...LOCALES), (text, locale) => {
      const answer = read(text, locale);
      assert.ok(/^[a-z]+$/.test(answer) || readPeriod(answer, '2024-01-01', locale), answer);
    });
    fc.assert(property, { seed: 1, numRuns: 1000 });
  });
});

it('tells a range that is written out from one that may go on', () => {
  assert.ok(['3/4/2024 - 3/9/2024', '2024-03-04/2024-03-19'].every(isWrittenOut));
  assert.ok(!['3/4/2024', '3/4/2024 -', '3/4/2024 - 3/9', '3/4/20 - 3/9/2024', '2024/3/1-2024/3/1'].some(isWrittenOut));
});

describe('periods', () => {
  const period = (text, locale = 'en-US') => readPeriod(text, '2024-03-31', locale);

  it('count from today', () => {
    for (const [text, interval, locale] of [
      ['yesterday', '2024-03-30/2024-03-30'],
      ['last-7-days', '2024-03-25/2024-03-31'],
      ['next-2-days', '2024-03-31/2024-04-01'],
      ['this-week', '2024-03-31/2024-04-06'],
      ['this-week', '2024-03-25/2024-03-31', 'de'],
      ['last-month', '2024-02-01/2024-02-29'],
      ['last-quarter', '2023-10-01/2023-12-31'],
      ['next-year', '2025-01-01/2025-12-31'],
      ['this-year/today', '2024-01-01/2024-03-31'],
      ['../last-year', '../2023-12-31'],
    ])
      assert.equal(intervalOf(period(text, locale)), interval, text);
  });

  it('are nothing else', () => {
    for (const text of ['', '..', '../..', 'last-0-days', 'today/yesterday', '2024-02-30', 'today/today/today'])
      assert.equal(period(text), undefined, text);
  });

  it('have names in the language', async () => {
    await loadMessages('de');
    const labels = (locale) => ['today', 'last-30-days', 'last-year'].map((name) => periodLabel(name, locale));
    assert.deepEqual(labels('en'), ['Today', 'Last 30 days', 'Last year']);
    assert.deepEqual(labels('de'), ['Heute', 'Letzte 30 Tage', 'Letztes Jahr']);
  });
});
