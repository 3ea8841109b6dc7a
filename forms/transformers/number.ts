import { formatNumber, parseNumber, type NumberOptions } from '../../core/number-text.js';
import type { Transformer } from '../types.js';

/** Whether a text is a number as HTML and JSON write it. */
export const isPlainNumber = (text: string): boolean => /^-?(\d+(\.\d+)?|\.\d+)(e[+-]?\d+)?$/i.test(text);

/** A number in the notation of the locale. Empty is `null`. */
export function number(options: NumberOptions = {}): Transformer<number | null> {
  return {
    parse: (raw, { locale }) => (raw.trim() ? parseNumber(raw, locale, options) : { value: null }),
    format(value: unknown, { locale }) {
      // Servers send decimals as text, and "1.234" must not become a German thousand. Intl keeps all their digits.
      const text = String(value ?? '');
      return isPlainNumber(text) ? formatNumber(text as unknown as number, locale, options) : text;
    },
  };
}

/** A whole number that a `number` holds exactly. Empty is `null`. */
export function integer(options: NumberOptions = {}): Transformer<number | null> {
  return number({ ...options, integer: true });
}
