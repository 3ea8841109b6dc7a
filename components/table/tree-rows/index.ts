import { html } from 'lit';
import { messageOf, nearest, unknownName, UsageError } from '../../../core/diagnostics.js';
import { computed, signal } from '../../../core/signals.js';
import { plainText } from '../../../data/table/cells.js';
import { inferFields } from '../../../data/table/columns.js';
import { HEADER } from '../../../data/table/table-model.js';
import { TreeView } from '../../../data/table/tree-rows/tree-view.js';
import { logicalKey } from '../../base/dom/keys.js';
import { reportMistake } from '../../base/element/mistakes.js';
import type { CellInfo, CellPosition, TableFeature } from '../feature.js';
import { Feature } from '../grid.js';
import { styles } from './tree-rows.styles.js';

/** Rows that have rows, as in the ARIA treegrid pattern with focus on cells. Loads once the table has a `childrenKey`. */
export default class TreeRows extends Feature implements TableFeature {
  readonly styles = styles;
  /** Empty while the table is no tree. */
  readonly #childrenKey = signal('');
  readonly #view: TreeView = new TreeView({
    childrenKey: () => this.grid.host.childrenKey,
    onReplace: (rows) => this.grid.show({ ...this.grid.columns.content.peek(), rows }),
  });
  /** The column that is indented and has the toggles: the first that holds data. */
  readonly #column = computed(() => {
    const { all } = this.grid.columns;
    return this.#childrenKey.value ? all.indexOf(all.find(({ field }) => field) ?? all[0]!) : -1;
  });
  /** The fields that the table was given to infer its columns from. */
  #fields?: readonly string[];

  readonly commands = {
    'expand-all': () => this.setAllExpanded(true),
    'collapse-all': () => this.setAllExpanded(false),
  };

  get view(): TreeView | undefined {
    const { host, paged } = this.grid;
    return host.childrenKey && !paged ? this.#view : undefined;
  }

  get role(): 'treegrid' | undefined {
    return this.view && 'treegrid';
  }

  get error(): string | undefined {
    const failure = this.view?.failure;
    return failure && messageOf(failure.cause);
  }

  /** Opens the rows above it too. */
  async expand(key: unknown): Promise<void> {
    await this.#whenKnown(key);
    this.#view.setExpanded([key, ...this.#view.ancestorsOf(key)], true);
    await this.grid.host.settled;
  }

  async collapse(key: unknown): Promise<void> {
    await this.#whenKnown(key);
    this.#setExpanded(key, false);
    await this.grid.host.settled;
  }

  async setAllExpanded(expanded: boolean): Promise<void> {
    await this.#whenReady();
    if (expanded) this.#view.expandAll();
    else this.#view.collapseAll();
    await this.grid.host.settled;
  }

  hostUpdate(): void {
    const { host, paged, settings } = this.grid;
    const { view } = this;
    this.#childrenKey.value = view ? host.childrenKey : '';
    // The table does not count another `children` as a change of its settings.
    if (settings) view?.update(settings);
    this.#offerFields();
    if (host.childrenKey && paged) reportMistake(host, new UsageError('"children" cannot be combined with paging.'));
    if (view?.failure) reportMistake(host, view.failure.cause);
    else if (view) this.#checkSpelling();
  }

  fill({ columnIndex }: CellInfo, content: unknown): unknown {
    return columnIndex === this.#column.value ? html`<span class="twisty" part="toggle"></span>${content}` : undefined;
  }

  decorateCell(element: HTMLElement, { rowIndex, columnIndex }: CellInfo): void {
    const isBranch = element.classList.toggle('branch', columnIndex === this.#column.value);
    setAttribute(element, 'aria-expanded', isBranch ? this.#view.branchAt(rowIndex).expanded : undefined);
  }

  decorateRow(element: HTMLElement, rowIndex: number): void {
    const branch = this.view?.branchAt(rowIndex);
    element.style.setProperty('--_level', branch ? `${branch.level - 1}` : '');
    setAttribute(element, 'aria-level', branch?.level);
    setAttribute(element, 'aria-posinset', branch?.position);
    setAttribute(element, 'aria-setsize', branch?.siblingCount);
    setAttribute(element, 'aria-expanded', branch?.expanded);
  }

  intercept(event: Event, position: CellPosition | undefined): boolean {
    if (!this.view || !position || position[0] === HEADER) return false;
    const target = event.target as Element;
    if (event.type === 'keydown') {
      // The focus follows the cursor only with the next update.
      const isHandled = target.matches('.cell') && this.#onKey(event as KeyboardEvent, this.grid.navigation.cursor);
      if (isHandled) event.preventDefault();
      return isHandled;
    }
    if (event.type === 'focusin' || !target.matches('.twisty')) return false;
    if (event.type === 'click')
      this.#setExpanded(this.#view.keyAt(position[0]), !this.#view.branchAt(position[0]).expanded);
    return true;
  }

  #onKey(event: KeyboardEvent, [row, column]: CellPosition): boolean {
    const { host, columns, navigation, model } = this.grid;
    const name = logicalKey(event, host);
    if (row === HEADER || event.ctrlKey || event.metaKey || event.altKey || (event.shiftKey && name !== '*'))
      return false;
    const view = this.#view;
    const [key, { expanded, level }] = [view.keyAt(row), view.branchAt(row)];
    const hasToggle = column === this.#column.value && expanded !== undefined;
    const isEnterFree = !host.action && !columns.all[column]?.definition.editable;
    if (name === '*') {
      model.cursorRow = row;
      view.setExpanded(view.siblingsOf(key), true);
      navigation.moveTo([view.indexOf(key), column]);
    } else if (hasToggle && (name === (expanded ? 'ArrowLeft' : 'ArrowRight') || (name === 'Enter' && isEnterFree))) {
      this.#setExpanded(key, !expanded);
    } else if (name === 'ArrowLeft' && column === 0 && level > 1) {
      const parent = view.indexOf(view.ancestorsOf(key)[0]);
      navigation.moveTo([parent, this.#column.value]);
      if (model.selection.pick(parent)) this.grid.selected();
    } else return false;
    return true;
  }

  /** A cursor among the rows that close moves to the row that holds them. */
  #setExpanded(key: unknown, expanded: boolean): void {
    const { model } = this.grid;
    const view = this.#view;
    if (!expanded && view.ancestorsOf(view.keyAt(model.cursorRow)).includes(key)) model.cursorRow = view.indexOf(key);
    view.setExpanded([key], expanded);
  }

  async #whenReady(): Promise<void> {
    if (!this.view) throw new UsageError('Rows can only be expanded in a table with "children" and without paging.');
    await this.grid.host.settled;
  }

  async #whenKnown(key: unknown): Promise<void> {
    await this.#whenReady();
    if (!this.#view.has(key)) throw new UsageError(`No row has the key ${JSON.stringify(plainText(key))}.`);
  }

  /** Inferred columns come from rows of all levels, and the children are none of them. */
  #offerFields(): void {
    const { columns, host } = this.grid;
    const content = columns.content.value;
    if (columns.declared.length || (content.fields && content.fields !== this.#fields)) return;
    const rows = this.view?.allRows.length ? this.view.allRows : content.rows;
    const isTree = this.view && rows.length > 0;
    const fields = isTree ? inferFields(rows).filter((field) => field !== host.childrenKey) : undefined;
    if (JSON.stringify(fields) === JSON.stringify(content.fields)) return;
    columns.content.value = { ...content, fields: (this.#fields = fields) };
  }

  /** A tree may be flat, so a field that no row has is only reported if one is spelt like it. */
  #checkSpelling(): void {
    const { host } = this.grid;
    const { allRows } = this.#view;
    const [first] = allRows;
    if (!first || allRows.length !== host.rows?.length || host.childrenKey in first) return;
    const lists = Object.entries(first).flatMap(([field, value]) => (Array.isArray(value) ? field : []));
    const meant = nearest(host.childrenKey, lists, 3);
    if (meant) reportMistake(host, unknownName('children field', host.childrenKey, [meant]));
  }
}

function setAttribute(element: Element, name: string, value: number | boolean | undefined): void {
  if (value === undefined) element.removeAttribute(name);
  else if (element.getAttribute(name) !== `${value}`) element.setAttribute(name, `${value}`);
}
