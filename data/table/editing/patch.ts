import { memoize } from '../../../core/memoize.js';
import { parsePath, setPaths, type PathSegments } from '../../../core/path.js';
import { isEmpty, keysTo, plainText, readerOf } from '../cells.js';

/** New values for some fields of one row. */
export interface Patch {
  readonly id: unknown;
  /** The row without them, as last seen. It stands in for one that a paged table has dropped. */
  readonly row: object;
  readonly fields: readonly string[];
  readonly values: readonly unknown[];
}

/** A patch that is shown, with the values that it has replaced. Those follow what becomes of the edits before it. */
export interface Applied extends Patch {
  row: object;
  readonly previous: unknown[];
}

const readerFor = memoize(readerOf);

/** A missing value is `null`, since JSON would leave `undefined` out, and an undo would then not reach the server. */
export const valueIn = (row: object, field: string): unknown => readerFor(field)(row) ?? null;

/** The patch that takes one back. */
export function inverseOf({ id, row, fields, values, previous }: Applied): Patch {
  return { id, row: withValues(row, fields, values), fields, values: previous };
}

/** The properties of a row that hold these fields. One that holds an object is given whole. */
export function partOf(row: object, fields: readonly string[]): object {
  const names = fields.map((field) => String(pathOf(row, field)[0]));
  return Object.fromEntries(names.map((name) => [name, Reflect.get(row, name)]));
}

/** As in `readerOf`, a property with that very name wins over a path. */
function pathOf(row: object, field: string): PathSegments {
  try {
    return keysTo(row, field) ?? parsePath(field);
  } catch {
    return [field];
  }
}

/** A copy of a row, of the same class, with new values. */
export function withValues(row: object, fields: readonly string[], values: readonly unknown[]): object {
  const isPlain = (field: string) => !/[.[]|^__proto__$/.test(field);
  // The usual case, and many times faster for a large paste.
  if (Object.getPrototypeOf(row) === Object.prototype && fields.every(isPlain)) {
    const copy: Record<string, unknown> = { ...row };
    fields.forEach((field, at) => (copy[field] = values[at]));
    return copy;
  }
  const entries = fields.map((field, at) => [pathOf(row, field), values[at]] as const);
  return Object.setPrototypeOf(setPaths(row, entries), Object.getPrototypeOf(row) as object | null) as object;
}

/** Whether writing one value over the other would change nothing. */
export function isSame(a: unknown, b: unknown): boolean {
  if (a === b || (isEmpty(a) && isEmpty(b))) return true;
  return typeof a === 'object' && typeof b === 'object' && plainText(a) === plainText(b);
}
