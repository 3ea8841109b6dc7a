import { countBelow } from '../../bisect.js';
import type { Group } from './grouping.js';

/** A group that shows. */
interface Heading {
  readonly group: Group;
  /** The index of its row. */
  readonly index: number;
  /** The index after the last row that shows inside it. */
  end: number;
}

/**
 * The rows that show while certain groups are open. An index counts those rows, and a position counts the data rows of
 * all groups, open or closed. It lists only the groups, so opening one costs the same however many rows that has.
 */
export class Outline {
  readonly count: number;
  readonly #headings: Heading[] = [];

  constructor(roots: readonly Group[], isOpen: (group: Group) => boolean) {
    let next = 0;
    const visit = (group: Group) => {
      const heading = { group, index: next++, end: 0 };
      this.#headings.push(heading);
      if (isOpen(group)) {
        if (group.children.length) group.children.forEach(visit);
        else next += group.count;
      }
      heading.end = next;
    };
    roots.forEach(visit);
    this.count = next;
  }

  /** How many of the rows are data rows. */
  get dataCount(): number {
    return this.count - this.#headings.length;
  }

  /** The group whose own row is at an index. */
  groupAt(index: number): Group | undefined {
    const heading = this.#headings[this.#rankAt(index)];
    return heading?.index === index ? heading.group : undefined;
  }

  /** The innermost group that a row is in; or its own, if it is a group's row. */
  groupAround(index: number): Group | undefined {
    return index < this.count ? this.#headings[this.#rankAt(index)]?.group : undefined;
  }

  /** -1 unless there is a data row at the index. */
  positionAt(index: number): number {
    const heading = this.#headings[this.#rankAt(index)];
    const isData = heading && heading.index < index && index < this.count;
    return isData ? heading.group.start + index - heading.index - 1 : -1;
  }

  /** -1 for a row in a closed group. */
  indexOfPosition(position: number): number {
    const heading = this.#headings[this.#rankOfPosition(position)];
    if (!heading) return -1;
    const index = heading.index + 1 + position - heading.group.start;
    return index < heading.end ? index : -1;
  }

  /** -1 for a group that does not show. */
  indexOfId(id: string): number {
    return this.#headings.find(({ group }) => group.id === id)?.index ?? -1;
  }

  /** Where a group that shows begins and ends. */
  extentOf(group: Group): { readonly index: number; readonly end: number } {
    // Groups that start with the same row follow each other, the innermost last.
    const innermost = this.#rankOfPosition(group.start);
    return this.#headings[innermost - (this.#headings[innermost]!.group.level - group.level)]!;
  }

  /** How many data rows show before an index. */
  dataCountBefore(index: number): number {
    return index - (this.#rankAt(index - 1) + 1);
  }

  /** The index of the data row that has `count` data rows showing before it. */
  indexOfData(count: number): number {
    return count + 1 + this.#lastUpTo(count, ({ index }, rank) => index - rank);
  }

  #rankAt(index: number): number {
    return this.#lastUpTo(index, (heading) => heading.index);
  }

  #rankOfPosition(position: number): number {
    return this.#lastUpTo(position, ({ group }) => group.start);
  }

  /** The rank of the last heading whose number is `limit` or less, or -1. The numbers have to ascend. */
  #lastUpTo(limit: number, numberOf: (heading: Heading, rank: number) => number): number {
    const headings = this.#headings;
    return countBelow(limit + 1, headings.length, (rank) => numberOf(headings[rank]!, rank)) - 1;
  }
}
