/** Body rows are painted by hand: scrolling then costs one write for each cell whose text has changed. */
import { html, nothing, render } from 'lit';
import { hasRightToLeft } from '../../core/i18n/bidi.js';
import { translate } from '../../core/i18n/messages.js';
import { computed } from '../../core/signals.js';
import { plainText } from '../../data/table/cells.js';
import type { RowKind } from '../../data/table/table-view.js';
import { check, minus } from '../../theme/lucide.js';
import { renderGlyph, renderIcon } from '../base/element/icons.js';
import type { Column } from './columns/columns.js';
import type { Grid } from './grid.js';
import { messages } from './messages.js';

/** A table with more columns renders only those in view. */
export const MAX_PLAIN_COLUMNS = 40;

interface Cell {
  readonly element: HTMLElement;
  /** Shows plain text. Lit renders all else, after it. */
  readonly node: Text;
  index?: number;
  column?: Column;
  row?: object;
  /** The value as text; `undefined` if it is not of the column's type. */
  text?: string;
  shown?: unknown;
  invalid?: boolean;
  bidi?: boolean;
  tabStop?: boolean;
}

/** What a row element was last made to show. */
interface Painted {
  kind: RowKind;
  cells: Cell[];
  rendered?: readonly number[];
  index?: number;
  selected?: boolean;
}

function create(role: string, name: string): HTMLElement {
  const element = document.createElement('div');
  element.role = role;
  element.className = name;
  element.setAttribute('part', name);
  return element;
}

/** Brings row elements up to date, touching only what differs from their last state. */
export class RowPainter {
  readonly #grid: Grid;
  readonly #painted = new WeakMap<Element, Painted>();
  readonly #firstColumns = computed(() => [...this.#grid.columns.all.keys()].slice(0, MAX_PLAIN_COLUMNS));

  constructor(grid: Grid) {
    this.#grid = grid;
  }

  create(): HTMLElement {
    const element = create('row', 'row');
    this.#painted.set(element, { kind: 'data', cells: [] });
    return element;
  }

  /** The cell that a row element has for a column, if that is rendered. */
  cellIn(row: Element, columnIndex: number): HTMLElement | undefined {
    return this.#painted.get(row)?.cells.find(({ index }) => index === columnIndex)?.element;
  }

  /** The index of the column that a cell of a row element shows, or -1. */
  columnOf(row: Element, cell: Element): number {
    return this.#painted.get(row)?.cells.find(({ element }) => element === cell)?.index ?? -1;
  }

  paint(element: HTMLElement, rowIndex: number): void {
    const { model, navigation, features, columns } = this.#grid;
    const { view, selection } = model;
    const last = this.#painted.get(element)!;
    const kind = view.kindAt(rowIndex);
    const row = view.rowAt(rowIndex);
    const selected = selection.mode === 'none' ? undefined : selection.has(view.keyAt(rowIndex));
    const cursor = navigation.cursorIn(rowIndex);
    const rendered = features.first('renderedColumns') ?? this.#firstColumns.value;
    const [all, hooks] = [columns.all, features.all];
    // Features leave their marks on cells, and look after only the kind of row that they know.
    if (kind !== last.kind) last.cells = matchCells(element, last.cells, []);
    if (rendered !== last.rendered || !last.cells.length) {
      last.rendered = rendered;
      last.cells = matchCells(element, last.cells, rendered);
    }
    // ARIA counts from 1, and counts the header.
    markRow(element, last, rowIndex + this.#grid.headerRowCount + 1, kind, selected);
    last.cells.forEach((cell, at) => {
      const columnIndex = rendered[at]!;
      const column = all[columnIndex]!;
      const tabStop = columnIndex === cursor;
      if (tabStop !== cell.tabStop) cell.element.tabIndex = tabStop ? 0 : -1;
      cell.tabStop = tabStop;
      let content = this.#contentOf(cell, column, row);
      const info = row && { element: cell.element, row, rowIndex, column, columnIndex };
      if (info) for (const feature of hooks) content = feature.fill?.(info, content) ?? content;
      show(cell, content);
      if (info) for (const feature of hooks) feature.decorateCell?.(cell.element, info);
    });
    for (const feature of hooks) feature.decorateRow?.(element, rowIndex, kind);
  }

  #contentOf(cell: Cell, column: Column, row: object | undefined): unknown {
    const { element } = cell;
    const { type, locale } = column;
    const value = row && column.read(row);
    if (type !== cell.column?.type) {
      element.classList.remove(`${cell.column?.type}-cell`);
      element.classList.add(`${type}-cell`);
    }
    if (row !== cell.row || column !== cell.column) cell.text = column.format(value);
    cell.row = row;
    cell.column = column;
    const { text } = cell;
    const invalid = text === undefined;
    if (hasRightToLeft(text ?? '') !== !!cell.bidi) cell.bidi = element.classList.toggle('bidi');
    if (invalid || cell.invalid) {
      const problem = type === 'number' ? messages.notNumber : type === 'date' ? messages.notDate : messages.notBoolean;
      element.ariaInvalid = invalid ? 'true' : null;
      element.ariaDescription = invalid ? translate(problem(), locale) : null;
      cell.invalid = invalid;
    }
    if (text && type === 'icon') return picture(text, renderIcon(this.#grid.host, text));
    if (!text || type !== 'boolean') return text ?? plainText(value);
    const answer = value ? 'yes' : 'no';
    return picture(translate(messages[answer](), locale), renderGlyph(value ? check : minus), answer);
  }
}

/** Says where a row is, what it is and whether it is selected. `selected` is `undefined` if no row can be. */
function markRow(element: HTMLElement, last: Painted, index: number, kind: RowKind, selected?: boolean): void {
  if (index !== last.index) {
    last.index = index;
    element.ariaRowIndex = `${index}`;
  }
  const isNewKind = kind !== last.kind;
  if (isNewKind) {
    element.part.remove(last.kind);
    if (kind !== 'data') element.part.add(kind);
    last.kind = kind;
  }
  if (isNewKind || selected !== last.selected) {
    last.selected = selected;
    element.ariaSelected = selected === undefined ? null : `${selected}`;
    element.part.toggle('selected', !!selected);
  }
}

/** Gives a row the cells for `rendered`. Those that stay are not moved, so they keep the focus. */
function matchCells(row: HTMLElement, cells: readonly Cell[], rendered: readonly number[]): Cell[] {
  const spare = cells.filter((cell) => !rendered.includes(cell.index!));
  for (const { element } of spare) element.remove();
  let next = row.firstChild;
  return rendered.map((index) => {
    let cell = cells.find((other) => other.element === next && other.index === index);
    if (cell) next = next!.nextSibling;
    else {
      cell = spare.pop() ?? createCell();
      cell.index = index;
      cell.element.ariaColIndex = `${index + 1}`;
      cell.element.style.gridColumn = `${index + 1}`;
      row.insertBefore(cell.element, next);
    }
    return cell;
  });
}

function createCell(): Cell {
  const element = create('gridcell', 'cell');
  return { element, node: element.appendChild(new Text()), shown: '' };
}

function show(cell: Cell, content: unknown): void {
  if (content === cell.shown) return;
  const [isText, wasText] = [typeof content === 'string', typeof cell.shown === 'string'];
  if (isText || wasText) cell.node.data = isText ? (content as string) : '';
  if (!isText || !wasText) render(isText ? nothing : content, cell.element);
  cell.shown = content;
}

const picture = (label: string, icon: unknown, className = '') =>
  html`<span class=${className} role="img" aria-label=${label}>${icon}</span>`;
