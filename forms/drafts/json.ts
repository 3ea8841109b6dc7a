/** Values as a draft holds and compares them. */
import { isA } from '../../core/windows.js';
import { isObject } from '../../remote/json.js';

const NO_NAMES: ReadonlySet<string> = new Set();

/** A value that goes deeper probably refers to itself. */
const MAX_DEPTH = 64;

/** Whether JSON gives the value back as it is. */
export function fitsJson(value: unknown, depth = 0): boolean {
  if (value === null || typeof value === 'string' || typeof value === 'boolean' || Number.isFinite(value)) return true;
  const isPlain = Array.isArray(value) || (isObject(value) && Object.getPrototypeOf(value) === Object.prototype);
  return isPlain && depth < MAX_DEPTH && Object.values(value).every((part) => fitsJson(part, depth + 1));
}

/**
 * JSON with sorted keys, so that equal values give equal texts. Files and the properties in `without` are left out. A
 * value that refers to itself gives `null`.
 */
export function canonical(value: unknown, without = NO_NAMES): string {
  // One copy of each object, so that `stringify` notices a cycle.
  const copies = new Map<object, object>();
  const replace = (key: string, part: unknown) => {
    if (without.has(key) || isA(part, Blob)) return undefined;
    if (typeof part === 'bigint') return `${part}`;
    if (!isObject(part)) return part;
    if (!copies.has(part))
      copies.set(part, Object.fromEntries(Object.entries(part).sort(([a], [b]) => (a < b ? -1 : 1))));
    return copies.get(part);
  };
  try {
    return JSON.stringify(value, replace) ?? 'null';
  } catch {
    return 'null';
  }
}

export const toJson = (value: unknown, without?: ReadonlySet<string>): unknown => JSON.parse(canonical(value, without));

export const areEqual = (a: unknown, b: unknown): boolean => canonical(a) === canonical(b);
