import { formatNumber, parseNumber, type NumberOptions } from '../../core/text/number-text.js';
import type { Work } from '../../core/slices.js';
import { everyValue, remembering, type Reading } from './readings.js';

/** The decimal mark. */
export type NumberForm = 'point' | 'comma';

/** Plain numbers are most of a big file, and need no locale. */
const INTEGER = /^-?\d{1,15}$/;
const DECIMAL = { point: /^-?\d{1,15}\.\d{1,20}$/, comma: /^-?\d{1,15},\d{1,20}$/ };
const GROUPED = {
  point: /^-?[1-9]\d{0,2}(,\d{3}){1,4}(\.\d{1,20})?$/,
  comma: /^-?[1-9]\d{0,2}(\.\d{3}){1,4}(,\d{1,20})?$/,
};

/** Indian English reads groups of three as well as its own. */
const LOCALES = { point: 'en-IN', comma: 'de' };

const CURRENCY_SIGN = /^([(+−-]?) ?[A-Z]{0,2}\p{Sc}|\p{Sc}(?=\)?$)/u;

function reading(form: NumberForm): Reading {
  const other = form === 'point' ? 'comma' : 'point';
  const readWritten = remembering((text) => {
    let options: NumberOptions = {};
    if (text.includes('%')) options = { style: 'percent' };
    else if (text.startsWith('(')) options = { style: 'currency', currency: 'USD' };
    // Accounting systems write the minus last.
    const bare = text.replace(CURRENCY_SIGN, '$1').replace(/^(\d.*)-$/, '-$1');
    const parsed = parseNumber(bare, LOCALES[form], options);
    return 'value' in parsed ? parsed.value : undefined;
  });
  return (text) => {
    if (INTEGER.test(text)) return Number(text) || 0;
    if (DECIMAL[form].test(text) || GROUPED[form].test(text)) {
      return Number(form === 'point' ? text.replaceAll(',', '') : text.replaceAll('.', '').replace(',', '.')) || 0;
    }
    return DECIMAL[other].test(text) || GROUPED[other].test(text) ? undefined : readWritten(text);
  };
}

export const numberReadings = (): Record<NumberForm, Reading> => ({ point: reading('point'), comma: reading('comma') });

export const numberFormOf = (locale: string): NumberForm =>
  formatNumber(1.5, locale).includes(',') ? 'comma' : 'point';

/** No leading zero or plus, which mark codes and phone numbers, and no exponent that could be a code such as 12E3. */
const QUANTITY = /^[-−]?(?!0[\d\s])[\d.,'’\s]{1,40}([eE][+-]\d+)?$/;
const LONG_CODE = /^(\d{10,}|\d{3}([ .]\d{3}){2,}|\d{1,3}(\.\d{3}){3})$/;
const CODE_HEADER = /phone|telefon|(^|[^a-z])(tel|mobile|fax|zip|plz|version)([^a-z]|$)|post(al)?.?code|zipcode/i;

/** Whether a column with no declared type holds amounts, rather than codes that are made of digits. */
export function* holdsQuantities(field: string, cells: unknown[]): Work<boolean> {
  if (CODE_HEADER.test(field)) return false;
  const isQuantity = (text: string) => QUANTITY.test(text) && !/^-?\d{16}/.test(text);
  return (yield* everyValue(cells, isQuantity)) && !(yield* everyValue(cells, (text) => LONG_CODE.test(text)));
}
