/** Takes the signs and units off a number as banks and shops write it. */
import { plainSigns } from '../../../core/text/number-text.js';
import { remembering } from './readings.js';

/**
 * `minus` stands in front and `trailingMinus` behind. `implied` is a minus by custom, as brackets are, and `over` is the
 * plus of 100+.
 */
export type Sign = 'none' | 'plus' | 'minus' | 'trailingMinus' | 'implied' | 'over' | 'debit' | 'credit';

interface Marks {
  readonly sign: Sign;
  /** A currency or `%`; or empty. */
  readonly unit: string;
}

export interface Amount extends Marks {
  /** With their separators. */
  readonly digits: string;
}

const MAX_LENGTH = 80;
const MAX_FRAME = 12;

/** A dot after a letter ends an abbreviation, as in Rs.100. */
const DIGITS = /(?:(?<!\p{L})[.,])?\d(?:[\d.,'’٫٬ ]*\d)?(?:e[+-]?\d+)?/iu;

const SYMBOL = /[A-Z]{0,3}\p{Sc}|%|[円元원]|zł|Kč|\b(?:kr|Fr|Rs)\b\.?|\b(?:Ft|lei|Rp|TL)\b|(?:руб|грн|лв)\.?/u;
const CURRENCY_CODES = new Set(Intl.supportedValuesOf('currency'));

/** What is left around the digits, which are written as `#`, once the unit and the spaces are gone. */
const SIGNS: Record<string, Sign> = {
  '#': 'none',
  '#.': 'none',
  '#,-': 'none',
  '#.-': 'none',
  '-#': 'minus',
  '+#': 'plus',
  '#+': 'over',
  '#-': 'trailingMinus',
  '(#)': 'implied',
  '△#': 'implied',
  '▲#': 'implied',
  '#dr': 'debit',
  '#db': 'debit',
  '#cr': 'credit',
};

/** Soll and Haben. They follow only an amount with cents, since 34 S is a size and 5 H a time. */
const GERMAN_SIGN = /(?<=,\d\d(?: ?€| EUR)?) ?[SH]$/;

/** A column has few of these, however many cells it has. */
const marksOf = remembering((frame): Marks | undefined => {
  const code = frame.match(/\b[A-Z]{3}\b/g)?.find((letters) => CURRENCY_CODES.has(letters));
  const unit = SYMBOL.exec(frame)?.[0] ?? code ?? '';
  const rest = frame.replace(unit, '').replaceAll(' ', '');
  const sign = SIGNS[rest.toLowerCase().replace(/(?<=[a-z])\.$/, '')];
  return sign && { sign, unit };
});

/** The parts of a trimmed text such as `-$1,150.00`, `12,50 EUR`, `(7%)` or `80.00 Dr`; nothing for any other text. */
export function splitAmount(text: string): Amount | undefined {
  if (text.length > MAX_LENGTH) return undefined;
  let plain = /[^ -~€£]/.test(text) ? plainSigns(text) : text;
  if (plain.endsWith('S') || plain.endsWith('H'))
    plain = plain.replace(GERMAN_SIGN, plain.endsWith('S') ? ' Dr' : ' Cr');
  const { 0: digits, index = 0 } = DIGITS.exec(plain) ?? { 0: '' };
  const frame = `${plain.slice(0, index)}#${plain.slice(index + digits.length)}`;
  const marks = digits && frame.length <= MAX_FRAME && !/\d/.test(frame) ? marksOf(frame) : undefined;
  return marks && { sign: marks.sign, unit: marks.unit, digits };
}
