import { html } from 'lit';
import { messageOf, nearest, unknownName, UsageError } from '../../../core/diagnostics.js';
import { computed, signal } from '../../../core/signals.js';
import { plainText } from '../../../data/table/cells.js';
import { inferFields } from '../../../data/table/columns.js';
import type { Stage } from '../../../data/table/stages/stage.js';
import type { RowHierarchy } from '../../../data/table/tree-rows/row-hierarchy.js';
import { TreeRowStages } from '../../../data/table/tree-rows/tree-row-stages.js';
import type { TreeNode } from '../../../data/tree/node-outline.js';
import '../../base/collection/collection-events.js';
import { reportMistake } from '../../base/element/mistakes.js';
import type { CellInfo, CellPosition, TableFeature } from '../feature.js';
import { Feature } from '../grid.js';
import { styles } from './tree-rows.styles.js';
import { interceptTreegrid, markStanding, setAttribute, toggleColumnOf, TWISTY, type Branches } from './treegrid.js';

/** Rows that have rows, as in the ARIA treegrid pattern with focus on cells. Loads once the table has a `childrenKey`. */
export default class TreeRows extends Feature implements TableFeature {
  readonly styles = styles;
  /** Empty while the table is no tree. */
  readonly #childrenKey = signal('');
  readonly #tree = new TreeRowStages(this.grid.model.staged, (rows) =>
    this.grid.show({ ...this.grid.columns.content.peek(), rows }),
  );
  readonly #column = computed(() => (this.#childrenKey.value ? toggleColumnOf(this.grid.columns.all) : -1));
  readonly #branches: Branches = {
    standingAt: (index) => this.#hierarchy!.standingAt(index),
    parentOf: (index) => this.grid.model.indexOf(this.#hierarchy!.ancestorsOf(this.grid.model.keyAt(index))[0]),
    toggle: (index, expanded) => this.#toggle(this.grid.model.view.rowAt(index)!, expanded),
    openSiblings: (index) => this.#openSiblings(index),
  };
  /** The fields that the table was given to infer its columns from. */
  #fields?: readonly string[];

  readonly commands = {
    'expand-all': () => this.setAllExpanded(true),
    'collapse-all': () => this.setAllExpanded(false),
  };

  get stages(): readonly Stage<object>[] | undefined {
    return this.#isTree ? this.#tree.stages : undefined;
  }

  get role(): 'treegrid' | undefined {
    return this.#isTree ? 'treegrid' : undefined;
  }

  get error(): string | undefined {
    const failure = this.#failure;
    return failure && messageOf(failure.cause);
  }

  /** Opens the rows above it too. */
  async expand(key: unknown): Promise<void> {
    const hierarchy = await this.#whenKnown(key);
    this.#tree.setExpanded([key, ...hierarchy.ancestorsOf(key)], true);
    await this.grid.host.settled;
  }

  async collapse(key: unknown): Promise<void> {
    await this.#whenKnown(key);
    this.#setExpanded(key, false);
    await this.grid.host.settled;
  }

  async setAllExpanded(expanded: boolean): Promise<void> {
    await this.#whenReady();
    this.#tree.setAllExpanded(expanded);
    await this.grid.host.settled;
  }

  hostUpdate(): void {
    const { host, paged } = this.grid;
    this.#childrenKey.value = this.#isTree ? host.childrenKey : '';
    this.#offerFields();
    if (host.childrenKey && paged) reportMistake(host, new UsageError('"children" cannot be combined with paging.'));
    if (this.#failure) reportMistake(host, this.#failure.cause);
    else this.#checkSpelling();
  }

  fill({ columnIndex }: CellInfo, content: unknown): unknown {
    return columnIndex === this.#column.value ? html`${TWISTY}${content}` : undefined;
  }

  decorateCell(element: HTMLElement, { rowIndex, columnIndex }: CellInfo): void {
    const hasToggle = columnIndex === this.#column.value;
    element.classList.toggle('branch', hasToggle);
    setAttribute(element, 'aria-expanded', hasToggle ? this.#hierarchy?.standingAt(rowIndex).expanded : undefined);
  }

  decorateRow(element: HTMLElement, rowIndex: number): void {
    markStanding(element, this.#hierarchy?.standingAt(rowIndex));
  }

  intercept(event: Event, position: CellPosition | undefined): boolean {
    return !!this.#hierarchy && interceptTreegrid(this.grid, this.#branches, event, position);
  }

  get #isTree(): boolean {
    return !!this.grid.host.childrenKey && !this.grid.paged;
  }

  get #hierarchy(): RowHierarchy<object> | undefined {
    return this.#isTree ? this.#tree.hierarchy : undefined;
  }

  get #failure(): { cause: unknown } | undefined {
    return this.#isTree ? this.grid.model.staged.failure : undefined;
  }

  #openSiblings(index: number): void {
    const { view } = this.grid.model;
    const opening = this.#hierarchy!.closedBeside(view.keyAt(index)).filter((sibling) => this.#announce(sibling, true));
    this.#tree.setExpanded(
      opening.map((sibling) => view.keyOf(sibling)),
      true,
    );
  }

  /** Opens or closes a row for the user. */
  #toggle(row: object, expanded: boolean): void {
    if (this.#announce(row, expanded)) this.#setExpanded(this.grid.model.view.keyOf(row), expanded);
  }

  /** Tells the page that the user is opening or closing a row. Returns false if the page cancels that. */
  #announce(row: object, expanded: boolean): boolean {
    return this.grid.emit(expanded ? 'g-expand' : 'g-collapse', { row, node: row as TreeNode }, { cancelable: true });
  }

  /** A cursor among the rows that close moves to the row that holds them. */
  #setExpanded(key: unknown, expanded: boolean): void {
    const { model } = this.grid;
    const hidesCursor = !expanded && this.#hierarchy?.ancestorsOf(model.keyAt(model.cursorRow)).includes(key);
    if (hidesCursor) model.cursorRow = model.indexOf(key);
    this.#tree.setExpanded([key], expanded);
  }

  async #whenReady(): Promise<void> {
    if (!this.#isTree)
      throw new UsageError('Rows can only be expanded in a table with "children" or "group-by", and without paging.');
    await this.grid.host.settled;
  }

  async #whenKnown(key: unknown): Promise<RowHierarchy<object>> {
    await this.#whenReady();
    const hierarchy = this.#hierarchy;
    if (!hierarchy?.forest.nodes.has(key))
      throw new UsageError(`No row has the key ${JSON.stringify(plainText(key))}.`);
    return hierarchy;
  }

  /** Inferred columns come from rows of all levels, and the children are none of them. */
  #offerFields(): void {
    const { columns, host } = this.grid;
    const content = columns.content.value;
    if (columns.declared.length || (content.fields && content.fields !== this.#fields)) return;
    const rows = this.#hierarchy?.rows.length ? this.#hierarchy.rows : content.rows;
    const hasTreeRows = this.#isTree && rows.length > 0;
    const fields = hasTreeRows ? inferFields(rows).filter((field) => field !== host.childrenKey) : undefined;
    if (JSON.stringify(fields) === JSON.stringify(content.fields)) return;
    this.#fields = fields;
    columns.content.value = { ...content, fields };
  }

  /** A tree may be flat, so a field that no row has is only reported if one is spelt like it. */
  #checkSpelling(): void {
    const { host } = this.grid;
    const allRows = this.#hierarchy?.rows ?? [];
    const [first] = allRows;
    if (!first || allRows.length !== host.rows?.length || host.childrenKey in first) return;
    const lists = Object.entries(first).flatMap(([field, value]) => (Array.isArray(value) ? field : []));
    const meant = nearest(host.childrenKey, lists, 3);
    if (meant) reportMistake(host, unknownName('children field', host.childrenKey, [meant]));
  }
}
