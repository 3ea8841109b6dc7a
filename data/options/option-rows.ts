import type { OptionList } from './option-list.js';

/** A list's rows on screen: its options, with a heading wherever a group starts. */
export class OptionRows {
  readonly list: OptionList;
  /** For each row, the index of its option or the text of its heading. A list with no groups needs none. */
  readonly #rows?: (number | string)[];

  constructor(list: OptionList) {
    this.list = list;
    const { options } = list;
    if (!options.some(({ group }) => group)) return;
    this.#rows = options.flatMap(({ group }, index) =>
      group && group !== options[index - 1]?.group ? [group, index] : [index],
    );
  }

  get count(): number {
    return (this.#rows ?? this.list.options).length;
  }

  /** The index of a row's option, or the text of its heading; -1 for the row -1. */
  at(row: number): number | string {
    return this.#rows?.[row] ?? row;
  }

  /** The row of an option; -1 for the index -1. */
  rowOf(index: number): number {
    return this.#rows?.indexOf(index) ?? index;
  }
}
