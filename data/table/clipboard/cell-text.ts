/** A cell's value in the words that a spreadsheet reads back as the same value. */
import { memoize } from '../../../core/memoize.js';
import { onClock } from '../../../core/text/instant.js';
import { measureOf, plainText, type CellSpec } from '../cells.js';

/** Keeps text from becoming a formula. An apostrophe before such a text gets one too, so that `unguard` is exact. */
export const guard = (text: string): string => text.replace(/^'*[=+\-@\t\r]/, "'$&");

export const unguard = (text: string): string => text.replace(/^'(?='*[=+\-@\t\r])/, '');

export const decimalMarkOf = memoize((locale) => ((0.5).toLocaleString(locale).includes(',') ? ',' : '.'));

/** Gives what a cell is copied as: numbers with no groups, ISO dates, `TRUE` and `FALSE`, and guarded text. */
export function copierOf(spec: CellSpec): (value: unknown) => string {
  const { options } = spec;
  if (options) return (value) => guard(options.textOf(value));
  const measure = measureOf(spec);
  return (value) => {
    const fits = measure ? !Number.isNaN(measure(value)) : typeof value === 'number' || typeof value === 'bigint';
    if (!fits) return guard(plainText(value));
    // A text in the column's notation is copied as it is written, so that pasting it back changes nothing.
    if (spec.notation && typeof value === 'string') return /^-[\p{Sc}\d.,\s%]+$/u.test(value) ? value : guard(value);
    if (spec.type === 'boolean') return value ? 'TRUE' : 'FALSE';
    if (spec.type === 'date') return onClock(value).replace('T', ' ');
    return String(value).replace('.', decimalMarkOf(spec.locale));
  };
}
