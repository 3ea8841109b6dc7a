import { UsageError } from '../../core/diagnostics.js';
import { isA } from '../../core/windows.js';
import { fileSize } from '../../forms/transformers/file-size.js';
import type { Issue, Validator } from '../../forms/types.js';
import { isUnreadable } from './dropped.js';
import { messages } from './messages.js';

/** How many files are objected to by name. */
const MAX_ISSUES = 5;
const UNITS = ['byte', 'kilobyte', 'megabyte', 'gigabyte', 'terabyte'];

/** The bytes of `2 MB` or `2000000`; `null` for no limit. Throws a `UsageError`. */
export function parseMaxSize(size: string | number | null): number | null {
  const parsed = fileSize().parse(String(size ?? ''), { locale: 'en' });
  if ('value' in parsed) return parsed.value;
  throw new UsageError(`"max-size" must be a size such as "2 MB", not "${size}".`);
}

/** A size to three digits, in the unit that suits it. */
export function roughSize(bytes: number, locale: string): string {
  const power = Math.min(Math.floor(Math.log10(Math.max(bytes, 1)) / 3), UNITS.length - 1);
  const unitDisplay = power ? 'short' : 'long';
  return (bytes / 1000 ** power).toLocaleString(locale, {
    style: 'unit',
    unit: UNITS[power],
    unitDisplay,
    maximumSignificantDigits: 3,
  });
}

/** As the `accept` attribute: endings, types, and families such as `image/*`. */
function isAccepted({ name, type }: File, accept: string): boolean {
  const patterns = accept
    .toLowerCase()
    .split(/[\s,]+/)
    .filter(Boolean);
  const matches = (pattern: string) =>
    pattern.startsWith('.')
      ? name.toLowerCase().endsWith(pattern)
      : pattern === '*/*' || pattern === type || pattern === type.replace(/\/.*/, '/*');
  return !patterns.length || patterns.some(matches);
}

/** Objects to each file that is not allowed. The picker's own filter is only advice, and a drop has none. */
export function allowedFiles(accept: string, maxSize: number | null): Validator {
  return (value, { locale }) =>
    [value]
      .flat()
      .filter((file) => isA(file, File))
      .flatMap((file): Issue | [] => {
        const { name } = file;
        if (isUnreadable(file)) return { message: messages.unreadable({ name }), rule: 'type' };
        if (!isAccepted(file, accept)) return { message: messages.wrongType({ name, accept }), rule: 'type' };
        if (maxSize === null || file.size <= maxSize) return [];
        return {
          message: messages.tooLarge({ name, size: fileSize().format(maxSize, { locale }) }),
          rule: 'range',
          constraint: 'max',
        };
      })
      .slice(0, MAX_ISSUES);
}
