import { computed } from '../../../core/signals.js';
import { countBelow } from '../../bisect.js';
import type { Picker, PickOptions } from '../../selection.js';
import type { TableModel } from '../table-model.js';
import type { GroupedRows } from './grouped-rows.js';
import type { Group } from './grouping.js';

/** Teaches a table's selection about groups. It holds data rows only, and a group stands for all the rows in it. */
export class GroupSelection<Row extends object> implements Picker {
  readonly #model: TableModel<Row>;
  readonly #view: GroupedRows<Row>;

  /** The selected rows that pass the filters: their keys, and their positions among all rows that do, ascending. */
  readonly #matching = computed(() => {
    const { staged, selection } = this.#model;
    const selected = selection.keys;
    const keys = new Set<unknown>();
    const positions: number[] = [];
    const { rows, order } = staged.list;
    const { count } = staged;
    for (let position = 0; position < count && keys.size < selected.size; position++) {
      const key = staged.keyOf(rows[order ? order[position]! : position]!);
      if (!selected.has(key)) continue;
      keys.add(key);
      positions.push(position);
    }
    return { keys, positions };
  });

  constructor(model: TableModel<Row>, view: GroupedRows<Row>) {
    this.#model = model;
    this.#view = view;
    model.selection.picker = this;
  }

  pick(index: number, options: PickOptions): boolean | undefined {
    if (!this.#isGrouped) return undefined;
    const from = this.#rangeStart(options);
    if (from >= 0) return this.#pickRange(Math.min(from, index), Math.max(from, index), options);
    const group = this.#view.groupAt(index);
    return group && this.#pickGroup(group, options);
  }

  selectAll(): boolean | undefined {
    return this.#isGrouped ? this.#store(this.#keysIn({ start: 0, count: this.#view.matchCount })) : undefined;
  }

  /** How many of a group's rows are selected. Observable. */
  coverageOf({ start, count }: Group): 'none' | 'some' | 'all' {
    const { positions } = this.#matching.value;
    const before = (position: number) => countBelow(position, positions.length, (at) => positions[at]!);
    const selected = before(start + count) - before(start);
    return selected === count ? 'all' : selected ? 'some' : 'none';
  }

  /** Whether a selected row passes the filters; `undefined` for any other row. Observable. */
  matches(key: unknown): boolean | undefined {
    return this.#model.selection.has(key) ? this.#matching.value.keys.has(key) : undefined;
  }

  get #isGrouped(): boolean {
    return this.#model.view === this.#view && !!this.#view.grouping;
  }

  /** The index at which a range starts, or -1 if the pick is no range. */
  #rangeStart({ range }: PickOptions): number {
    const { mode, anchor } = this.#model.selection;
    return range && mode === 'multiple' && anchor !== undefined ? this.#view.indexOf(anchor) : -1;
  }

  /** A range takes the rows that show, and those of the closed groups in it. */
  #pickRange(first: number, last: number, { toggle }: PickOptions): boolean {
    const view = this.#view;
    const keys = new Set(toggle ? this.#model.selection.keys : []);
    for (let index = first; index <= last; index++) {
      const group = view.groupAt(index);
      if (!group) keys.add(view.keyAt(index));
      else if (!view.isOpen(group)) for (const key of this.#keysIn(group)) keys.add(key);
    }
    return this.#store(keys);
  }

  /** Passing over a group's row selects nothing, since that may stand for thousands of rows that do not show. */
  #pickGroup(group: Group, { toggle, range }: PickOptions): boolean {
    const { selection } = this.#model;
    selection.anchor = group.id;
    if (selection.mode !== 'multiple' || !(toggle || range)) return false;
    const keys = new Set(toggle ? selection.keys : []);
    const isDropped = toggle && this.coverageOf(group) === 'all';
    for (const key of this.#keysIn(group)) {
      if (isDropped) keys.delete(key);
      else keys.add(key);
    }
    return this.#store(keys);
  }

  #keysIn({ start, count }: Pick<Group, 'start' | 'count'>): unknown[] {
    const { staged } = this.#model;
    return staged.rows.slice(start, start + count).map((row) => staged.keyOf(row));
  }

  /** The anchor stays. */
  #store(keys: Iterable<unknown>): boolean {
    const { selection } = this.#model;
    const { anchor } = selection;
    const hasChanged = selection.set(keys);
    selection.anchor = anchor;
    return hasChanged;
  }
}
