import { html, nothing } from 'lit';
import { UsageError } from '../../../core/diagnostics.js';
import { translate } from '../../../core/i18n/messages.js';
import { computed } from '../../../core/signals.js';
import type { Aggregates } from '../../../data/table/aggregates/aggregate.js';
import { plainText } from '../../../data/table/cells.js';
import { GroupStage } from '../../../data/table/groups/group-stage.js';
import { GroupedRows } from '../../../data/table/groups/grouped-rows.js';
import { MAX_GROUPS, type Group } from '../../../data/table/groups/grouping.js';
import { coveredBy } from '../../../data/table/groups/stuck-groups.js';
import type { Stage } from '../../../data/table/stages/stage.js';
import type { Commands } from '../../base/element/commands.js';
import { checkAggregates } from '../aggregates/aggregate-cells.js';
import { widen, widenAggregated } from '../aggregates/room.js';
import type { Column } from '../columns/columns.js';
import type { CellInfo, CellPosition, TableFeature } from '../feature.js';
import { Feature } from '../grid.js';
import { interceptTreegrid, markStanding, toggleColumnOf, type Branches } from '../tree-rows/treegrid.js';
import { checkGroupBy, joinWords } from './checks.js';
import { GroupRows } from './group-rows.js';
import { styles } from './groups.styles.js';
import { messages } from './messages.js';
import { MovedRow } from './moved-row.js';
import { StuckHeaders } from './stuck-headers.js';

/** A group, for whoever writes the table elsewhere. */
export interface OutlineEntry {
  /** From 1. */
  readonly level: number;
  readonly label: string;
  readonly count: number;
  readonly aggregates: Aggregates;
  /** Its data rows. It has none of its own if groups follow inside it. */
  readonly rows: readonly object[];
}

/** In em, for each level. */
const INDENT = 1.5;
/** In em, for a label that shares its cell with an aggregate. */
const LABEL_ROOM = 5;

/** Rows in groups that open and close. Loads once the table has a `groupBy`. */
export default class Groups extends Feature implements TableFeature {
  readonly styles = styles;
  readonly #stages = [new GroupStage()];
  readonly #view = new GroupedRows(this.grid.model);
  readonly #rows = new GroupRows(this.grid, this.#view);
  readonly #stuck = new StuckHeaders(this.grid, this.#view);
  readonly #movedRow = new MovedRow(this.grid, this.#view);
  /** How many levels of groups show. */
  readonly #depth = computed(
    () => (this.grid.model.view === this.#view && this.#view.grouping?.plan.levels.length) || 0,
  );
  readonly #labelColumn = computed(() => (this.#depth.value ? toggleColumnOf(this.grid.columns.all) : -1));
  /** The rows that it has marked, which have to lose the marks when the groups go. */
  readonly #marked = new WeakSet<Element>();
  #checked?: object;
  /** Rows that the table has hidden until this feature arrived stay so until their groups are there too. */
  #hidesRows = this.grid.features.awaited;

  readonly #branches: Branches = {
    standingAt: (index) => this.#view.standingAt(index)!,
    parentOf: (index) => this.#indexOf(this.#view.groupsAbove(index).at(-1)!),
    toggle: (index, open) => this.#setOpen([this.#view.groupAt(index)!.id], open),
    openSiblings: (index) => {
      const group = this.#view.groupAt(index);
      const siblings = group ? this.#view.siblingsOf(group) : [];
      this.#setOpen(
        siblings.map(({ id }) => id),
        true,
      );
    },
  };

  get commands(): Commands | undefined {
    if (this.grid.host.childrenKey) return undefined;
    return { 'expand-all': () => this.setAllExpanded(true), 'collapse-all': () => this.setAllExpanded(false) };
  }

  get stages(): readonly Stage<object>[] | undefined {
    return this.#isWanted ? this.#stages : undefined;
  }

  get source(): GroupedRows | undefined {
    return this.#isWanted ? this.#view : undefined;
  }

  get role(): 'treegrid' | undefined {
    return this.#depth.value ? 'treegrid' : undefined;
  }

  readonly coveredAbove = (rowIndex: number): number => {
    if (!this.#depth.value) return 0;
    return coveredBy(this.#view.groupsAbove(rowIndex), this.grid.virtual.geometry);
  };

  /** Opens the groups that the row with this key is in, and its detail if it has one. */
  async expand(key: unknown): Promise<void> {
    this.#setOpen(await this.#idsAround(key), true);
    await this.#details?.expand(key);
    await this.grid.host.settled;
  }

  /** Closes the detail of the row with this key or, if it has none, the innermost group that it is in. */
  async collapse(key: unknown): Promise<void> {
    const ids = await this.#idsAround(key);
    if (this.#details) return this.#details.collapse(key);
    this.#setOpen(ids.slice(-1), false);
    await this.grid.host.settled;
  }

  /** It also holds for groups that a filter hides, or that new rows bring. */
  async setAllExpanded(open: boolean): Promise<void> {
    await this.grid.host.settled;
    this.#keepingCursor(() => this.#view.grouping?.open.reset(open));
    await this.grid.host.settled;
  }

  /** Every group in order, each before those inside it, whatever is open. Nothing unless the rows are grouped. */
  *outline(): Generator<OutlineEntry> {
    const { grouping, rows } = this.#view;
    if (!grouping || !this.#depth.value) return;
    const pending = grouping.roots.toReversed();
    while (pending.length) {
      const group = pending.pop()!;
      const { level, count, start, children } = group;
      for (const child of children.toReversed()) pending.push(child);
      yield {
        level,
        label: this.#rows.labelOf(group, grouping),
        count,
        aggregates: group.aggregates,
        rows: children.length ? [] : rows.slice(start, start + count),
      };
    }
  }

  /** What a cell of a group's row says; `undefined` in any other row. */
  textAt(rowIndex: number, column: Column): string | undefined {
    const group = this.#groupAt(rowIndex);
    return group && this.#rows.textOf(group, column);
  }

  /** Some cells of a group's row, as a spreadsheet reads them. */
  copyOf(rowIndex: number, columns: readonly Column[]): string[] {
    const group = this.#groupAt(rowIndex)!;
    return columns.map((column) => this.#rows.copyOf(group, column));
  }

  /** Indents a row by its level, on the screen or in print. */
  indent(element: HTMLElement, rowIndex: number): void {
    const standing = this.#depth.value ? this.#view.standingAt(rowIndex) : undefined;
    if (standing) this.#marked.add(element);
    if (standing || this.#marked.delete(element)) markStanding(element, standing);
  }

  hostUpdate(): void {
    const { host, settings, loading, columns } = this.grid;
    if (loading || settings === this.#checked || !host.groupBy.length) return;
    this.#checked = settings;
    const fields = joinWords(
      host.groupBy,
      columns.defined.map(({ field }) => field),
    );
    if (fields.length < host.groupBy.length) host.groupBy = fields;
    checkGroupBy(this.grid);
    checkAggregates(this.grid);
  }

  hostUpdated(): void {
    if (!this.grid.host.isConnected) return;
    this.#hidesRows &&= this.grid.busy && !this.#depth.value;
    this.grid.scroller.toggleAttribute('data-grouping', this.#hidesRows);
    this.#stuck.paint();
    this.#movedRow.follow();
  }

  arrange(columns: readonly Column[]): readonly Column[] {
    const depth = this.#depth.value;
    if (!depth) return columns;
    const first = toggleColumnOf(columns);
    const room = depth * INDENT + (columns[first]?.definition.aggregate ? LABEL_ROOM : 0);
    return columns.map((column, index) => widen(widenAggregated(column), index === first ? room : 0));
  }

  decorateCell(element: HTMLElement, { columnIndex }: CellInfo): void {
    element.classList.toggle('grouped', columnIndex === this.#labelColumn.value);
  }

  decorateRow(element: HTMLElement, rowIndex: number): void {
    this.indent(element, rowIndex);
    const group = this.#groupAt(rowIndex);
    if (group) this.#rows.paint(element, group);
  }

  intercept(event: Event, position: CellPosition | undefined): boolean {
    if (!this.#depth.value) return false;
    const target = event.target as Element;
    const inCopy = this.#stuck.positionOf(target);
    const cell = event.type === 'keydown' ? position && this.grid.navigation.cursor : (position ?? inCopy);
    const group = cell && this.#groupAt(cell[0]);
    if (group && event.type === 'click') return this.#onClick(event as MouseEvent, group, cell, !!inCopy);
    if (group && event.type === 'keydown' && this.#onKey(event as KeyboardEvent, group)) return true;
    return (!!group && event.type === 'dblclick') || interceptTreegrid(this.grid, this.#branches, event, position);
  }

  render(): unknown {
    const isRefused = this.grid.model.view === this.#view && this.#view.isRefused;
    const note = () => translate(messages.tooMany({ limit: MAX_GROUPS }), this.grid.locale);
    return html`<div role="status">${isRefused ? html`<div class="note">${note()}</div>` : nothing}</div>`;
  }

  get #isWanted(): boolean {
    const { host, paged } = this.grid;
    return host.groupBy.length > 0 && !paged && !host.childrenKey;
  }

  get #details() {
    return this.grid.detailSource ? this.grid.features.loaded('details') : undefined;
  }

  #groupAt(index: number): Group | undefined {
    return this.#depth.value ? this.#view.groupAt(index) : undefined;
  }

  #indexOf(group: Group): number {
    return this.#view.outline!.extentOf(group).index;
  }

  /** A click opens or closes a group. With Ctrl or Shift, or on a checkbox, it selects. */
  #onClick(event: MouseEvent, group: Group, position: CellPosition, isCopy: boolean): boolean {
    const { navigation, model } = this.grid;
    const isOnBox = !!(event.target as Element).closest('.cell')!.querySelector('.row-check');
    const toggle = isOnBox || event.ctrlKey || event.metaKey;
    const selects = model.selection.mode === 'multiple' && (toggle || event.shiftKey);
    if (selects) {
      if (model.selection.pick(position[0], { toggle, range: event.shiftKey })) this.grid.selected();
    } else if (event.detail < 2) this.#setOpen([group.id], !this.#view.isOpen(group));
    // Going to the row itself would scroll away from the rows that the user has just selected.
    if (!(selects && isCopy)) navigation.moveTo(position);
    return true;
  }

  /** Enter opens or closes a group from any of its cells. So does Space, where it cannot select the group. */
  #onKey(event: KeyboardEvent, group: Group): boolean {
    const { key, ctrlKey, metaKey, altKey, shiftKey, repeat } = event;
    const toggles = key === 'Enter' || (key === ' ' && this.grid.model.selection.mode !== 'multiple');
    if (!toggles || ctrlKey || metaKey || altKey || shiftKey) return false;
    event.preventDefault();
    if (!repeat) this.#setOpen([group.id], !this.#view.isOpen(group));
    return true;
  }

  #setOpen(ids: readonly string[], open: boolean): void {
    this.#keepingCursor(() => this.#view.grouping?.open.set(ids, open));
  }

  /** A cursor among rows that close moves to the group that holds them. */
  #keepingCursor(change: () => void): void {
    const { model } = this.grid;
    const { cursorRow, count } = model;
    const above = this.#depth.value ? this.#view.groupsAbove(cursorRow) : [];
    // Once it is set, the cursor holds on to the row that it shows on, and not to one that a closed group has hidden.
    if (count) model.cursorRow = cursorRow;
    change();
    const closed = above.find((group) => !this.#view.isOpen(group));
    if (closed) model.cursorRow = this.#indexOf(closed);
  }

  async #idsAround(key: unknown): Promise<string[]> {
    await this.grid.host.settled;
    const { view } = this.grid.model;
    const row = view.allRows.find((other) => view.keyOf(other) === key);
    if (!row) throw new UsageError(`No row has the key ${JSON.stringify(plainText(key))}.`);
    return this.#view.idsFor(row);
  }
}
