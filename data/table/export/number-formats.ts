/** Spreadsheet formats that show numbers as a column does. */
import { plainSigns } from '../../../core/text/number-text.js';

/** How a column shows its numbers. The decimal and group marks are those of whoever opens the workbook. */
export interface NumberLook {
  /** What stands around the digits, such as a currency. */
  readonly before: string;
  readonly after: string;
  readonly isGrouped: boolean;
  readonly minDecimals: number;
  readonly maxDecimals: number;
}

/** A spreadsheet keeps this many digits of a number. */
export const MAX_DIGITS = 15;

const AROUND_DIGITS = /^(\D*)(\d(?:.*\d)?)(\D*)$/;

const digitsIn = (text: string) => text.replace(/\D/g, '');

export const isPercentage = ({ before, after }: Pick<NumberLook, 'before' | 'after'>) => /[%٪]/.test(before + after);

/**
 * Learns a look from what `show` makes of a few numbers, so that it works for any transformer. There is none if the
 * unit depends on the size, as in 1.5K.
 */
export function lookOf(show: (value: number) => string | undefined): NumberLook | undefined {
  const split = (value: number) => {
    const [, before = '', digits = '', after = ''] = AROUND_DIGITS.exec(plainSigns(show(value) ?? '')) ?? [];
    return { before, digits, after };
  };
  const { before, after } = split(1);
  const scale = isPercentage({ before, after }) ? 100 : 1;
  const large = split(1234567 / scale);
  if (!digitsIn(large.digits).startsWith('1234567') || large.after !== after) return undefined;
  const decimalsShown = (value: number) => digitsIn(split(value / scale).digits).length - 2;
  const most = decimalsShown(11.1111111111111);
  return {
    before,
    after,
    isGrouped: !large.digits.startsWith('1234567'),
    minDecimals: decimalsShown(11),
    maxDecimals: most < MAX_DIGITS - 2 ? most : Infinity,
  };
}

/** How many decimals a number shows in a look. */
export function decimalsOf(value: number, look: NumberLook, shift: number): number {
  const { minDecimals, maxDecimals } = look;
  if (minDecimals === maxDecimals || Number.isInteger(value)) return minDecimals;
  let text = String(value);
  // Beyond the digits that a spreadsheet keeps lies the noise of 0.1 + 0.2.
  if (text.length > MAX_DIGITS + 1) text = String(Number(value.toPrecision(MAX_DIGITS)));
  const needed = text.includes('.') ? text.length - text.indexOf('.') - 1 - shift : 0;
  return Math.min(Math.max(needed, minDecimals), maxDecimals);
}

/** A percent sign stays outside the quotes, where it multiplies by 100. */
function literal(text: string): string {
  const pieces = text.replaceAll('"', "''").split(/[%٪]/);
  return pieces.map((piece) => piece && `"${piece}"`).join('%');
}

/** The code of a format, such as `"€"#,##0.00`. */
export function formatCode({ before, after, isGrouped }: NumberLook, decimals: number): string {
  const fraction = decimals ? `.${'0'.repeat(decimals)}` : '';
  return literal(before) + (isGrouped ? '#,##0' : '0') + fraction + literal(after);
}
