/** Cells as values that can be listed: what counts as the same value, and how a filter names it. */
import { isEmpty, plainText } from '../cells.js';

export type ListedValue = string | number | boolean | null;

/** The items of a cell that holds a list, or else the cell's one value. An empty list is an empty cell. */
export function itemsOf(cell: unknown): readonly unknown[] {
  if (!Array.isArray(cell)) return [cell];
  return cell.length ? cell : [null];
}

/** A value in a form that survives JSON. A record is named by its `id`. */
export function listedFormOf(value: unknown): ListedValue {
  if (value == null) return null;
  if (typeof value === 'string' || typeof value === 'number' || typeof value === 'boolean') return value;
  const { id } = value as { id?: unknown };
  return typeof id === 'string' || typeof id === 'number' ? id : plainText(value);
}

/** What two values share if they are the same: 3 and "3" do, and so do all empty values. */
export const valueKeyOf = (value: unknown): string => (isEmpty(value) ? '' : `${listedFormOf(value)}`);
