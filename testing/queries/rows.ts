/** What the readers of query languages share. */

export const valueAt = (row, path) => path.reduce((value, name) => value?.[name], row);

/** Sorts by keys of the form `{ path, descending }`. Rows that are equal keep their order. */
export function sorted(rows, keys) {
  return rows.toSorted((first, second) => {
    for (const { path, descending } of keys) {
      const [a, b] = [valueAt(first, path), valueAt(second, path)];
      if (a !== b) return a < b === descending ? 1 : -1;
    }
    return 0;
  });
}
