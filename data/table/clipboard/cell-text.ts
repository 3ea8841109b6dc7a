/** A cell's value in the words that a spreadsheet reads back as the same value. */
import { memoize } from '../../../core/memoize.js';
import { measureOf, plainText, timeOf, type CellSpec } from '../cells.js';

/** Keeps text from becoming a formula. An apostrophe before such a text gets one too, so that `unguard` is exact. */
export const guard = (text: string): string => text.replace(/^'*[=+\-@\t\r]/, "'$&");

export const unguard = (text: string): string => text.replace(/^'(?='*[=+\-@\t\r])/, '');

export const decimalMarkOf = memoize((locale) => ((0.5).toLocaleString(locale).includes(',') ? ',' : '.'));

/** Whether a date is a point in time, which is shown in the system's zone. */
export const isInstant = (value: unknown): boolean =>
  value instanceof Date || (typeof value === 'string' && /:\d\d(\.\d+)?(Z|[+-]\d\d:\d\d)$/.test(value));

/** An instant as the system's clock shows it: `2024-03-04T14:30`, with seconds if it has any. */
export function wallClockOf(value: unknown): string {
  const time = timeOf(value);
  const shifted = new Date(time - new Date(time).getTimezoneOffset() * 60_000);
  return shifted.toJSON()?.replace(/(:00)?\.\d+Z$/, '') ?? plainText(value);
}

/** Gives what a cell is copied as: numbers with no groups, ISO dates, `TRUE` and `FALSE`, and guarded text. */
export function copierOf(spec: CellSpec): (value: unknown) => string {
  const measure = measureOf(spec);
  return (value) => {
    const fits = measure ? !Number.isNaN(measure(value)) : typeof value === 'number' || typeof value === 'bigint';
    if (!fits) return guard(plainText(value));
    if (spec.type === 'boolean') return value ? 'TRUE' : 'FALSE';
    if (spec.type === 'date') return (isInstant(value) ? wallClockOf(value) : String(value)).replace('T', ' ');
    return String(value).replace('.', decimalMarkOf(spec.locale));
  };
}
