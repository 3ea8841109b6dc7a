/** Body rows are painted by hand: scrolling then costs one write for each cell whose text has changed. */
import { html, nothing, render } from 'lit';
import { translate } from '../../core/messages.js';
import { plainText } from '../../data/cells.js';
import { check, minus } from '../../theme/lucide.js';
import { renderGlyph, renderIcon } from '../base/icons.js';
import type { Column } from './columns.js';
import { messages } from './messages.js';

export interface RowState {
  readonly row: object;
  readonly index: number;
  readonly columns: readonly Column[];
  /** `undefined` where rows cannot be selected. */
  readonly selected: boolean | undefined;
  /** The column that holds the table's tab stop, or -1. */
  readonly cursor: number;
}

interface Cell {
  readonly element: HTMLElement;
  readonly type: Column['type'];
  /** The node of a cell that shows only text. Lit renders the others. */
  readonly text?: Text;
  invalid?: boolean;
}

const painted = new WeakMap<Element, { cells: Cell[]; state?: RowState }>();

function create(role: string, className: string, part: string): HTMLElement {
  const element = document.createElement('div');
  element.role = role;
  element.className = className;
  element.setAttribute('part', part);
  return element;
}

export function createRow(): HTMLElement {
  const element = create('row', 'row', 'row');
  painted.set(element, { cells: [] });
  return element;
}

function createCell({ type }: Column, index: number): Cell {
  const element = create('gridcell', `cell ${type}-cell`, 'cell');
  element.tabIndex = -1;
  element.ariaColIndex = `${index + 1}`;
  return { element, type, text: type === 'boolean' || type === 'icon' ? undefined : element.appendChild(new Text()) };
}

/** Brings a row element up to date, touching only what differs from its last state. */
export function paintRow(table: Element, element: HTMLElement, state: RowState): void {
  const record = painted.get(element)!;
  const { cells, state: last } = record;
  const { row, index, columns, selected, cursor } = state;
  const newColumns = columns !== last?.columns;
  record.state = state;
  if (newColumns) matchCells(element, cells, columns);
  if (index !== last?.index) element.ariaRowIndex = `${index + 2}`;
  if (selected !== last?.selected) {
    element.ariaSelected = selected === undefined ? null : `${selected}`;
    element.part.toggle('selected', !!selected);
  }
  cells.forEach((cell, at) => {
    if (newColumns || cursor !== last.cursor) cell.element.tabIndex = at === cursor ? 0 : -1;
    // What Lit renders may read signals, which are only observed if they are read each time.
    if (newColumns || row !== last.row || !cell.text) paintCell(table, cell, columns[at]!, row);
  });
}

function matchCells(element: HTMLElement, cells: Cell[], columns: readonly Column[]): void {
  for (const cell of cells.splice(columns.length)) cell.element.remove();
  columns.forEach((column, at) => {
    const old = cells[at];
    if (old?.type === column.type) return;
    const cell = (cells[at] = createCell(column, at));
    if (old) old.element.replaceWith(cell.element);
    else element.append(cell.element);
  });
}

function paintCell(table: Element, cell: Cell, column: Column, row: object): void {
  const { element, type } = cell;
  const value = column.read(row);
  const text = column.format(value);
  const invalid = text === undefined;
  if (invalid || cell.invalid) {
    const problem = type === 'number' ? messages.notNumber : type === 'date' ? messages.notDate : messages.notBoolean;
    element.ariaInvalid = invalid ? 'true' : null;
    element.ariaDescription = invalid ? translate(problem(), column.locale) : null;
    cell.invalid = invalid;
  }
  if (cell.text) cell.text.data = text ?? plainText(value);
  else if (!text) render(invalid ? plainText(value) : nothing, element);
  else if (type === 'icon') render(picture(text, renderIcon(table, text)), element);
  else {
    const label = translate((value ? messages.yes : messages.no)(), column.locale);
    render(picture(label, renderGlyph(value ? check : minus), value ? 'yes' : 'no'), element);
  }
}

const picture = (label: string, icon: unknown, className = '') =>
  html`<span class=${className} role="img" aria-label=${label}>${icon}</span>`;

/** Lets the pointer find out what a cell has cut off, or why it is marked. */
export function explainCell({ target }: Event): void {
  const cell = target as HTMLElement;
  if (!cell.matches('.cell, .cell > span')) return;
  const whole = cell.scrollWidth > cell.clientWidth && cell.textContent.slice(0, 1000);
  const title = [whole, cell.ariaDescription].filter(Boolean).join('\n');
  if (title) cell.title = title;
  else cell.removeAttribute('title');
}
