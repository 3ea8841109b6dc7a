import { computed } from '../../../core/signals.js';
import { readerOf } from '../cells.js';
import type { Stage } from '../stages/stage.js';
import type { TableModel } from '../table-model.js';
import type { RowKind, ShownData, TableSettings, TableView } from '../table-view.js';
import type { RowStanding } from '../tree-rows/row-hierarchy.js';
import { GroupSelection } from './group-selection.js';
import type { GroupedList, Grouping } from './group-stage.js';
import { groupIdOf, groupKeyerOf, isGroupId } from './group-values.js';
import type { Group } from './grouping.js';
import { Outline } from './outline.js';

/** A group and those around it, the outermost first. */
export function pathTo(group: Group | undefined): Group[] {
  return group ? [...pathTo(group.parent), group] : [];
}

/**
 * A table's staged rows, with a row for each group and without the rows of closed groups. Opening a group runs no stage
 * again. Until the `group` stage has given its first result, it shows the staged rows as they are. All is observable.
 */
export class GroupedRows<Row extends object = object> implements TableView<Row> {
  readonly selection: GroupSelection<Row>;
  readonly #staged: TableModel<Row>['staged'];

  readonly #outline = computed(() => {
    const { grouping } = this;
    grouping?.open.track();
    return grouping && new Outline(grouping.roots, ({ id }) => grouping.open.has(id));
  });

  constructor(model: TableModel<Row>) {
    this.#staged = model.staged;
    this.selection = new GroupSelection(model, this);
  }

  get grouping(): Grouping | undefined {
    return this.#list.grouping;
  }

  get outline(): Outline | undefined {
    return this.#outline.value;
  }

  /** Whether the rows have no groups because there would be too many. */
  get isRefused(): boolean {
    return !!this.#list.isRefused;
  }

  get count(): number {
    return (this.outline ?? this.#staged).count;
  }

  get matchCount(): number {
    return this.#staged.count;
  }

  get rows(): readonly Row[] {
    return this.#staged.rows;
  }

  get allRows(): readonly Row[] {
    return this.#staged.allRows;
  }

  get progress(): number | undefined {
    return this.#staged.progress;
  }

  get settled(): Promise<void> {
    return this.#staged.settled;
  }

  get shownData(): ShownData<Row> | undefined {
    const { outline } = this;
    const { rows, order } = this.#list;
    if (!outline) return undefined;
    return {
      count: outline.dataCount,
      countBefore: (index) => outline.dataCountBefore(index),
      rowAt: (at) => rows[order![outline.positionAt(outline.indexOfData(at))]!],
    };
  }

  update(settings: TableSettings<Row>, stages?: readonly Stage<Row>[]): void {
    this.#staged.update(settings, stages);
  }

  kindAt(index: number): RowKind {
    return this.groupAt(index) ? 'group' : 'data';
  }

  groupAt(index: number): Group | undefined {
    return this.outline?.groupAt(index);
  }

  rowAt(index: number): Row | undefined {
    return this.#staged.rowAt(this.#positionAt(index));
  }

  keyOf(row: Row): unknown {
    return this.#staged.keyOf(row);
  }

  /** The key of a group's row is the group's id. */
  keyAt(index: number): unknown {
    const position = this.#positionAt(index);
    return position < 0 ? this.groupAt(index)?.id : this.#staged.keyAt(position);
  }

  indexOf(key: unknown): number {
    const { outline } = this;
    if (isGroupId(key)) return outline?.indexOfId(key) ?? -1;
    const position = this.#staged.indexOf(key);
    return outline ? outline.indexOfPosition(position) : position;
  }

  /** The table asks this about every selected row, so those are not searched for one by one. */
  matches(key: unknown): boolean {
    return this.matchCount === this.allRows.length || (this.selection.matches(key) ?? this.#staged.indexOf(key) >= 0);
  }

  isOpen(group: Group): boolean {
    const { open } = this.grouping!;
    open.track();
    return open.has(group.id);
  }

  siblingsOf(group: Group): readonly Group[] {
    return group.parent?.children ?? this.grouping!.roots;
  }

  standingAt(index: number): RowStanding | undefined {
    const group = this.outline?.groupAround(index);
    if (!group) return undefined;
    const { level, position, start, count } = group;
    const at = this.#positionAt(index);
    if (at >= 0) return { level: level + 1, position: at - start + 1, siblingCount: count, expanded: undefined };
    return { level, position, siblingCount: this.siblingsOf(group).length, expanded: this.isOpen(group) };
  }

  /** The groups that a row is in, the outermost first. */
  groupsAbove(index: number): Group[] {
    const own = this.groupAt(index);
    return pathTo(own ? own.parent : this.outline?.groupAround(index));
  }

  /** The ids of the groups that a row belongs in by its values, the outermost first. They need not exist yet. */
  idsFor(row: object): string[] {
    const ids: string[] = [];
    for (const spec of this.grouping?.plan.levels ?? []) {
      ids.push(groupIdOf(ids.at(-1) ?? '', groupKeyerOf(spec)(readerOf(spec.field)(row))));
    }
    return ids;
  }

  get #list(): GroupedList<Row> {
    return this.#staged.list;
  }

  #positionAt(index: number): number {
    return this.outline?.positionAt(index) ?? index;
  }
}
