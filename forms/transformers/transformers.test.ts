import { expect } from 'chai';
import fc from 'fast-check';
import { after, describe, it } from 'node:test';
import { translate } from '../../core/i18n/messages.js';
import { transformers } from '../built-ins.js';
import { bigint, currency, date, dateTime, fileSize, integer, list, number, percent, text, time } from '../index.js';

const LOCALES =
  `en-US en-GB en-IN de-DE de-CH fr-FR fr-CA es-ES es-MX pt-BR it-IT nl-NL sv-SE nb-NO fi-FI da-DK pl-PL cs-CZ
  hu-HU ru-RU uk-UA bg-BG el-GR tr-TR he-IL ar-EG ar-MA fa-IR hi-IN bn-BD th-TH vi-VN id-ID ja-JP ko-KR zh-CN zh-TW`.split(
    /\s+/,
  );
const ZONES = ['UTC', 'America/Los_Angeles', 'Europe/Amsterdam', 'Asia/Kathmandu', 'Pacific/Kiritimati'];

const instant = fc.date({ min: new Date('0001-01-01Z'), max: new Date('9999-12-31Z'), noInvalidDate: true });
const recent = fc.date({ min: new Date('1900-01-01Z'), max: new Date('2100-01-01Z'), noInvalidDate: true });
const iso = fc.oneof(instant, recent).map((value) => value.toISOString());
const day = iso.map((value) => value.slice(0, 10));
const clock = fc.tuple(iso, fc.constantFrom(16, 19, 23)).map(([value, end]) => value.slice(11, end));
const decimal = fc.tuple(fc.integer(), fc.nat(6)).map(([digits, places]) => digits / 10 ** places);
const anyNumber = fc.oneof(
  decimal,
  fc.double({ noNaN: true, noDefaultInfinity: true }).map((value) => value || 0),
);
const bytes = fc.oneof(
  fc.maxSafeNat(),
  fc.tuple(fc.nat(9999), fc.constantFrom(10, 512, 1e4, 2 ** 18, 1e7, 2 ** 39)).map(([a, b]) => a * b),
);
const anyText = fc.oneof(
  fc.string({ unit: 'binary' }),
  fc.string({ unit: fc.constantFrom(...'01259 ,.;:"\n-+e%$/TkMB、') }),
);
const several = (item) => fc.array(item, { minLength: 1, maxLength: 4 });

const CASES = {
  text: [text(), anyText],
  integer: [integer(), fc.maxSafeInteger()],
  bigint: [bigint(), fc.bigInt()],
  number: [number(), anyNumber],
  euros: [currency({ currency: 'EUR' }), decimal],
  'accounting dollars': [currency({ currency: 'USD', currencySign: 'accounting' }), decimal],
  yen: [currency({ currency: 'JPY' }), decimal],
  percent: [percent(), decimal],
  date: [date(), day],
  'medium date': [date({ style: 'medium' }), day],
  'long date': [date({ style: 'long' }), day],
  time: [time(), clock],
  dateTime: [dateTime(), fc.tuple(day, clock).map((parts) => parts.join('T'))],
  list: [list(), several(anyText)],
  'list of numbers': [list({ of: number(), separator: ',' }), several(decimal)],
  'list of dates': [list({ of: date() }), several(day)],
  fileSize: [fileSize(), bytes],
  'binary fileSize': [fileSize({ binary: true }), bytes],
};

describe('every transformer', () => {
  const { TZ } = process.env;
  after(() => (TZ === undefined ? delete process.env.TZ : (process.env.TZ = TZ)));

  for (const [name, [{ parse, format }, values]] of Object.entries(CASES)) {
    it(`${name}: parses what it formats, in ${LOCALES.length} locales and ${ZONES.length} time zones`, () => {
      for (const [seed, zone] of ZONES.entries()) {
        process.env.TZ = zone;
        const property = fc.property(values, (value) => {
          for (const locale of LOCALES) {
            const shown = format(value, { locale });
            expect(parse(shown, { locale }), `${locale} ${zone} ${shown}`).to.deep.equal({ value });
          }
        });
        fc.assert(property, { seed, numRuns: 8 });
      }
    });

    it(`${name}: answers any text with a value or a problem`, () => {
      const answers = (typed, locale) => expect(parse(typed, { locale })).to.have.any.keys('value', 'problem');
      fc.assert(
        fc.property(anyText, fc.constantFrom(...LOCALES), (...call) => void answers(...call)),
        { seed: 1, numRuns: 150 },
      );
      for (const unit of ['1', ' ', '"', '1 ', '1.', 'a', '(']) answers(`${unit.repeat(100_000)}!`, 'en-US');
    });

    it(`${name}: has one empty value`, () => {
      expect(parse(format(null, { locale: 'en' }), { locale: 'en' })).to.deep.equal({
        value: name === 'text' ? '' : null,
      });
    });
  }
});

describe('typed text', () => {
  const rows = [
    ['bigint', 'en-US', '9,007,199,254,740,993', 9007199254740993n],
    ['bigint', 'en-US', '-1.5e3', -1500n],
    ['bigint', 'en-US', '1.5', /whole number/],
    ['bigint', 'de-DE', '1.5', /separator/],
    ['currency:USD', 'en-US', '($12.00)', -12],
    ['percent', 'en-US', '7', 0.07],
    ['list', 'en-US', ' a, "b, c",,d\r\ne，f', ['a', 'b, c', 'd', 'e', 'f']],
    ['list', 'en-US', 'a, "b', /quotation mark/],
    ['list:number', 'de-DE', '1,5; 2', [1.5, 2]],
    ['list:integer', 'en-US', '1; x', /“x”: Enter a number/],
    ['fileSize', 'en-US', '1.5mb', 1_500_000],
    ['fileSize', 'en-US', '2 KiB', 2048],
    ['fileSize', 'en-US', '12', 12],
    ['fileSize', 'fr-FR', '1,5 Mo', 1_500_000],
    ['fileSize', 'en-US', '1.5', /such as 1.5 MB/],
    ['fileSize', 'en-US', '-1 kB', /Enter a size/],
    ['fileSize', 'en-US', '5 apples', /Enter a size/],
  ];
  for (const [name, locale, typed, wanted] of rows) {
    it(`${name} in ${locale}: ${JSON.stringify(typed)}`, () => {
      const result = transformers.get(name).parse(typed, { locale });
      if (wanted instanceof RegExp) expect(translate(result.problem, 'en')).to.match(wanted);
      else expect(result).to.deep.equal({ value: wanted });
    });
  }

  it("shows an instant on its day in the user's zone, but midnight in UTC as that day", (context) => {
    const zone = process.env.TZ;
    context.after(() => (zone ? (process.env.TZ = zone) : delete process.env.TZ));
    process.env.TZ = 'America/New_York';
    const show = (value) => date().format(value, { locale: 'en-US' });
    expect(['2024-03-04T00:00:00.000Z', new Date('2024-03-04')].map(show)).to.deep.equal(['03/04/2024', '03/04/2024']);
    expect(['2024-03-04T01:00:00+0000', 1709514000000].map(show)).to.deep.equal(['03/03/2024', '03/03/2024']);
  });

  it('refuses bad options', () => {
    expect(() => currency({ currency: 'euro' })).to.throw('Bad currency');
    expect(() => list({ separator: '' })).to.throw('Bad separator');
    expect(transformers.get('currency:euro')).to.equal(undefined);
  });
});
