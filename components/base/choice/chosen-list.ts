/** The list that a field of several values holds, and how it stands to the list of the field's record. */
import { keyOf } from '../../../data/options/option-list.js';
import { asList, typedLike } from '../../../forms/choices.js';

/** Each value once, in the place and the spelling in which it came first. */
export function distinct(values: readonly unknown[]): unknown[] {
  const byKey = new Map<unknown, unknown>();
  for (const value of values) if (!byKey.has(keyOf(value))) byKey.set(keyOf(value), value);
  return [...byKey.values()];
}

/** An option's value in the type of the record's, since one that is written in HTML is always text. */
export const typedAsSaved = (value: unknown, saved: unknown): unknown =>
  typeof value === 'string' ? typedLike(asList(saved)[0], value) : value;

/** The values in the record's spelling. If they are just the record's, they take its order too, and so are no edit. */
export function asSavedList(values: readonly unknown[], saved: unknown): readonly unknown[] {
  const savedByKey = new Map(asList(saved).map((value) => [keyOf(value), value]));
  const list = distinct(values);
  if (list.length === savedByKey.size && list.every((value) => savedByKey.has(keyOf(value)))) return asList(saved);
  return list.map((value) => savedByKey.get(keyOf(value)) ?? value);
}
