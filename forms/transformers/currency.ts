import { UsageError } from '../../core/diagnostics.js';
import type { NumberOptions } from '../../core/text/number-text.js';
import type { Transformer } from '../types.js';
import { number } from './number.js';

export interface CurrencyOptions extends NumberOptions {
  /** An ISO 4217 code, such as `EUR`. */
  readonly currency: string;
}

/** An amount, typed with or without its sign. No digit is rounded away unless an option asks for it. Empty is `null`. */
export function currency(options: CurrencyOptions): Transformer<number | null> {
  const code = options?.currency ?? '';
  if (!/^[a-z]{3}$/i.test(code)) throw new UsageError(`Bad currency "${code}": use a code such as "EUR".`);
  return number({ ...options, style: 'currency' });
}
