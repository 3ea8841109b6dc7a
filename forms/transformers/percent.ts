import type { NumberOptions } from '../../core/text/number-text.js';
import type { Transformer } from '../types.js';
import { number } from './number.js';

/** A share: `7 %` and `7` are both 0.07. Empty is `null`. */
export function percent(options: NumberOptions = {}): Transformer<number | null> {
  return number({ ...options, style: 'percent' });
}
