/** Values as a draft holds and compares them. */
import { isA } from '../../core/windows.js';
import { isObject } from '../../remote/json.js';

const NO_NAMES: ReadonlySet<string> = new Set();

/** Whether JSON gives the value back as it is. */
export function fitsJson(value: unknown): boolean {
  if (Array.isArray(value)) return value.every(fitsJson);
  if (isObject(value)) return Object.getPrototypeOf(value) === Object.prototype && Object.values(value).every(fitsJson);
  return value === null || typeof value === 'string' || typeof value === 'boolean' || Number.isFinite(value);
}

/** JSON with sorted keys, so that equal values give equal texts. Files and the properties in `without` are left out. */
export function canonical(value: unknown, without = NO_NAMES): string {
  const text = JSON.stringify(value, (key, part: unknown) => {
    if (without.has(key) || isA(part, Blob)) return undefined;
    if (typeof part === 'bigint') return `${part}`;
    return isObject(part) ? Object.fromEntries(Object.entries(part).sort(([a], [b]) => (a < b ? -1 : 1))) : part;
  });
  return text ?? 'null';
}

export const toJson = (value: unknown, without?: ReadonlySet<string>): unknown => JSON.parse(canonical(value, without));

export const areEqual = (a: unknown, b: unknown): boolean => canonical(a) === canonical(b);
