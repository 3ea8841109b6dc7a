import { expect } from 'chai';
import fc from 'fast-check';
import { describe, it } from 'node:test';
import { translate } from '../i18n/messages.js';
import { formatNumber, parseNumber } from './number-text.js';

const USD = { style: 'currency', currency: 'USD' };
const INTEGER = { integer: true };
const LOCALES =
  `en-US en-GB en-IN en-ZA de-DE de-AT de-CH fr-FR fr-CH es-ES es-MX it-IT pt-BR pt-PT nl-NL sv-SE nb-NO fi-FI
  pl-PL cs-CZ ru-RU uk-UA tr-TR el-GR he-IL ar-EG ar-MA fa-IR ur-PK hi-IN bn-BD mr-IN ne-NP my-MM th-TH ja-JP zh-CN
  ko-KR`.split(/\s+/);

/** A number, or the key of the problem. */
const CASES = [
  ['en-US', ['1,234.5', ' 1234.5 ', '1 234.5', '１２３４．５', '1.2345e3'], 1234.5],
  ['en-US', ['+5', '5.', '005'], 5],
  ['en-US', ['.5'], 0.5],
  ['en-US', ['0', '-0'], 0],
  ['en-US', ['-5', '−5', '– 5'], -5],
  ['en-US', ['1,23', '1,2,3', '0,123', '1.2.3', '1 234,567', '12,34,567', '1 2'], 'separator'],
  ['en-US', ['12abc', '', '-', '.', '10²', '$5', '5%', '--5', '0x10', 'Infinity'], 'invalid'],
  ['en-US', ['12345678901234567891', '1e999', '1e-999', '1'.repeat(5000)], 'tooLong'],
  ['en-US', ['$1,234.50', '1234.5 usd'], 1234.5, USD],
  ['en-US', ['($12.00)', '-$12', '$-12'], -12, USD],
  ['en-US', ['€5', '1$2'], 'invalid', USD],
  ['en-US', ['7%', '7'], 0.07, { style: 'percent' }],
  ['de-DE', ['1.234,5'], 1234.5],
  ['de-DE', ['100.000'], 100000],
  ['de-DE', ['-5,5'], -5.5],
  ['de-DE', ['1.5'], 'separator'],
  ['fr-FR', ['1 234,5', '1\u00a0234,5', '1\u202f234,5', '1.234,5', '1234.5'], 1234.5],
  ['fr-FR', ['1.5'], 1.5],
  ['fr-FR', ['1.234'], 'separator'],
  ['de-CH', ["1'234.5", '1’234.5', '1234,5'], 1234.5],
  ['en-IN', ['12,34,567', '1,234,567'], 1234567],
  ['ar-EG', ['١٢٣٫٥', '123.5'], 123.5],
  ['ar-EG', ['123'], 123],
  ['en-US', ['1.5', '1.00000000000000000001'], 'fraction', INTEGER],
  ['en-US', ['9007199254740993'], 'tooLong', INTEGER],
  ['en-US', ['1,000.00'], 1000, INTEGER],
];

describe('number text', () => {
  for (const [locale, texts, expected, options] of CASES) {
    it(`${locale}: ${texts.join(' · ').slice(0, 60)} gives ${expected}`, () => {
      for (const text of texts) {
        const { value, problem } = parseNumber(text, locale, options);
        expect(value ?? problem.key.replace('number.', ''), text).to.equal(expected);
      }
    });
  }

  it('reads 1,000 characters, and no more', () => {
    expect(parseNumber('5'.padStart(1000, '0'), 'en-US').value).to.equal(5);
    expect(parseNumber('5'.padStart(1001, '0'), 'en-US').problem.key).to.equal('number.tooLong');
  });

  it('shows an example in the locale', () => {
    expect(translate(parseNumber('1.5', 'de-DE').problem, 'en')).to.include('1.234,5');
  });

  it('reads back what it writes', () => {
    const any = fc.double({ noNaN: true, noDefaultInfinity: true }).map((value) => value || 0);
    const money = fc.integer().map((cents) => cents / 1000);
    const styles = [
      [{}, any],
      [{ style: 'percent' }, money],
      [USD, money],
      [{ style: 'currency', currency: 'EGP', currencySign: 'accounting' }, money],
      [{ style: 'currency', currency: 'JPY' }, money],
    ];
    for (const locale of LOCALES) {
      for (const [options, values] of styles) {
        const property = fc.property(values, (value) => {
          const text = formatNumber(value, locale, options);
          expect(parseNumber(text, locale, options), `${locale} ${text}`).to.deep.equal({ value });
        });
        fc.assert(property, { seed: 1, numRuns: 25 });
      }
    }
  });

  it('answers any text with a finite number or a problem', () => {
    const texts = fc.string({ unit: fc.constantFrom(...'0019.,- e$(٣’') });
    const property = fc.property(texts, fc.constantFrom(...LOCALES), (text, locale) => {
      const { value, problem } = parseNumber(text, locale, USD);
      return !!problem || Number.isFinite(value);
    });
    fc.assert(property, { seed: 1, numRuns: 1000 });
  });
});
