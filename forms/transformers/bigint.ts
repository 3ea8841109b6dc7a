import { formatNumber, parseBigInt } from '../../core/text/number-text.js';
import type { TextContext, Transformer } from '../types.js';

/** A whole number of any size. Empty is `null`. */
export function bigint({ useGrouping = true } = {}): Transformer<bigint | null> {
  const format = (value: unknown, { locale }: TextContext) => {
    // JSON has no such type, so servers send digits as text.
    const text = String(value ?? '');
    return /^-?\d+$/.test(text) ? formatNumber(BigInt(text), locale, { useGrouping, maximumFractionDigits: 0 }) : text;
  };
  return {
    parse: (raw, { locale }) => (raw.trim() ? parseBigInt(raw, locale) : { value: null }),
    format,
    showNumber: format,
  };
}
