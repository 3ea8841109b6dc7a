/** The names of fields, as text. */

/** The name of a field whose value is the record itself, as in a row of plain values. */
export const SELF = '.';

/** The name of a field as seen from outside its group. A field with no name has none there either. */
export function prefixed(prefix: string, name: string): string {
  if (!prefix || prefix === SELF || !name) return name;
  return name === SELF ? prefix : `${prefix}${name.startsWith('[') ? '' : '.'}${name}`;
}

/** Whether one name is the other, or leads to it. */
export const leadsTo = (outer: string, inner: string): boolean =>
  outer === SELF || (inner.startsWith(outer) && /^([.[]|$)/.test(inner.slice(outer.length)));

/** One spelling for `items[0].qty`, `items[0]["qty"]` and `items.0.qty`. */
export const dotted = (name: string): string =>
  name
    .split(/[.[\]"\\]+/)
    .filter(Boolean)
    .join('.');

/** The entry for a `dotted` name, or else for the nearest value that holds it: `tags` stands in for `tags.2`. */
export function nearestIn<T>(entries: ReadonlyMap<string, T>, name: string): T | undefined {
  for (let key = name; key; key = key.slice(0, Math.max(0, key.lastIndexOf('.')))) {
    if (entries.has(key)) return entries.get(key);
  }
  return undefined;
}
