/** A column, as far as the headers above it are concerned. */
export interface GroupedColumn<Group> {
  /** The groups around it, the outermost first. */
  readonly groups: readonly Group[];
  readonly frozen?: boolean;
}

/** A header over neighbouring columns. With no `group`, it only fills the gap. */
export interface Span<Group> {
  readonly group?: Group;
  readonly first: number;
  count: number;
}

/**
 * The rows of headers above the columns, the outermost first. A group whose columns have been moved apart, or are only
 * partly frozen, has a header over each part.
 */
export function spansOf<Group>(columns: readonly GroupedColumn<Group>[]): Span<Group>[][] {
  const depth = columns.reduce((most, { groups }) => Math.max(most, groups.length), 0);
  return Array.from({ length: depth }, (_, level) => {
    const spans: Span<Group>[] = [];
    columns.forEach(({ groups, frozen }, index) => {
      const before = columns[index - 1];
      const sharesGroups = before && [...Array(level + 1).keys()].every((at) => before.groups[at] === groups[at]);
      if (sharesGroups && !before.frozen === !frozen) spans.at(-1)!.count++;
      else spans.push({ group: groups[level], first: index, count: 1 });
    });
    return spans;
  });
}
