/** Which cells belong to one group. */
import { isEmpty, meaningOf, measureOf, plainText, wallTimeOf, type CellSpec } from '../cells.js';

const DAY = 86_400_000;

/** What the cells of a group have in common. It is empty text for the empty cells. */
export type GroupKey = string | number;

/** Cells that mean the same have the same key, however they are written. Dates with a time are grouped by their day. */
export function groupKeyerOf(spec: CellSpec): (cell: unknown) => GroupKey {
  const { type, notation } = spec;
  const dayOf = (cell: unknown) => Math.floor(wallTimeOf(meaningOf(cell, notation)) / DAY);
  const measure = type === 'date' ? dayOf : measureOf(spec);
  if (!measure) return plainText;
  return (cell) => {
    const size = isEmpty(cell) ? NaN : measure(cell);
    // Long ids differ in digits that a number does not hold.
    return Math.abs(size) <= Number.MAX_SAFE_INTEGER ? size : plainText(cell);
  };
}

/** The value that stands for a group, from one of its cells and its key. */
export function groupValueOf(cell: unknown, key: GroupKey, spec: CellSpec): unknown {
  const { type, notation } = spec;
  if (key === '') return null;
  if (type !== 'date' || typeof key !== 'number') return cell;
  const day = new Date(key * DAY).toJSON().slice(0, -'T00:00:00.000Z'.length);
  return meaningOf(cell, notation) === day ? cell : day;
}

/** No row's key starts with it. */
const ID_START = '\0';

/** Identifies a group through sorts, filters and new rows. It is also the key of the group's row. */
export function groupIdOf(parentId: string, key: GroupKey): string {
  return parentId + ID_START + JSON.stringify(key);
}

export function isGroupId(key: unknown): key is string {
  return typeof key === 'string' && key.startsWith(ID_START);
}
