import { formatNumber, parseNumber, type NumberOptions } from '../../core/text/number-text.js';
import type { Transformer } from '../types.js';

/** Whether a text is a number as HTML and JSON write it. */
export const isPlainNumber = (text: string): boolean => /^-?(\d+(\.\d+)?|\.\d+)(e[+-]?\d+)?$/i.test(text);

/** How a number that is only read is rounded, unless the options already say. */
function roundingOf(options: NumberOptions): NumberOptions {
  const { style, currency, minimumFractionDigits: least = 0 } = options;
  if ((options.maximumFractionDigits ?? options.maximumSignificantDigits) !== undefined) return {};
  if (style === 'currency') {
    const usual = new Intl.NumberFormat('en', { style, currency }).resolvedOptions().maximumFractionDigits!;
    return { maximumFractionDigits: Math.max(usual, least) };
  }
  if (options.integer || least) return { maximumFractionDigits: least };
  // A number holds 15 digits. Beyond them lies the noise of 0.1 + 0.2.
  const digits = style === 'percent' ? 4 : 15;
  return { maximumSignificantDigits: digits, maximumFractionDigits: 0, roundingPriority: 'morePrecision' };
}

function write(value: unknown, locale: string, options: NumberOptions): string {
  // Servers send decimals as text, and "1.234" must not become a German thousand. Intl keeps all their digits.
  const text = String(value ?? '');
  return isPlainNumber(text) ? formatNumber(text as unknown as number, locale, options) : text;
}

/** A number in the notation of the locale. Empty is `null`. */
export function number(options: NumberOptions = {}): Transformer<number | null> {
  let rounded: NumberOptions | undefined;
  return {
    parse: (raw, { locale }) => (raw.trim() ? parseNumber(raw, locale, options) : { value: null }),
    format: (value, { locale }) => write(value, locale, options),
    showNumber(value, { locale }) {
      rounded ??= { signDisplay: 'negative', ...options, ...roundingOf(options) };
      return write(value, locale, rounded);
    },
  };
}

/** A whole number that a `number` holds exactly. Empty is `null`. */
export function integer(options: NumberOptions = {}): Transformer<number | null> {
  return number({ ...options, integer: true });
}
