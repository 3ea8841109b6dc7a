/** The ARIA treegrid pattern, with focus on cells, as tree rows and groups share it. */
import { html, type TemplateResult } from 'lit';
import { HEADER } from '../../../data/table/table-model.js';
import type { RowStanding } from '../../../data/table/tree-rows/row-hierarchy.js';
import { logicalKey } from '../../base/dom/keys.js';
import type { Column } from '../columns/columns.js';
import type { CellPosition } from '../feature.js';
import type { Grid } from '../grid.js';

/** Rows that open and close, by their indexes. */
export interface Branches {
  standingAt(index: number): RowStanding;
  parentOf(index: number): number;
  /** Opens or closes a row for the user. */
  toggle(index: number, expanded: boolean): void;
  /** Opens a row and its siblings for the user. */
  openSiblings(index: number): void;
}

export const TWISTY: TemplateResult = html`<span class="twisty" part="toggle"></span>`;

/** The index of the column that is indented and has the toggles: the first that holds data. */
export function toggleColumnOf(columns: readonly Column[]): number {
  return columns.indexOf(columns.find(({ field }) => field) ?? columns[0]!);
}

export function setAttribute(element: Element, name: string, value: number | boolean | undefined): void {
  if (value === undefined) element.removeAttribute(name);
  else if (element.getAttribute(name) !== `${value}`) element.setAttribute(name, `${value}`);
}

/** Without a standing, the row loses its marks. */
export function markStanding(row: HTMLElement, standing: RowStanding | undefined): void {
  row.style.setProperty('--_level', standing ? `${standing.level - 1}` : '');
  setAttribute(row, 'aria-level', standing?.level);
  setAttribute(row, 'aria-posinset', standing?.position);
  setAttribute(row, 'aria-setsize', standing?.siblingCount);
  setAttribute(row, 'aria-expanded', standing?.expanded);
}

/** For a feature's `intercept`: the keys that open, close and go to the parent, and presses on a toggle. */
export function interceptTreegrid(
  grid: Grid,
  branches: Branches,
  event: Event,
  position: CellPosition | undefined,
): boolean {
  if (!position || position[0] === HEADER) return false;
  const target = event.target as Element;
  if (event.type === 'keydown') {
    const isHandled = target.matches('.cell') && onKey(grid, branches, event as KeyboardEvent);
    if (isHandled) event.preventDefault();
    return isHandled;
  }
  if (event.type === 'focusin' || !target.matches('.branch > .twisty')) return false;
  const [index] = position;
  const { expanded } = branches.standingAt(index);
  if (event.type === 'click' && expanded !== undefined) branches.toggle(index, !expanded);
  return true;
}

function onKey(grid: Grid, branches: Branches, event: KeyboardEvent): boolean {
  const { host, columns, navigation, model } = grid;
  // The focus follows the cursor only with the next update, so the event's own cell may be out of date.
  const [row, column] = navigation.cursor;
  const name = logicalKey(event, host);
  const isModified = event.ctrlKey || event.metaKey || event.altKey || (event.shiftKey && name !== '*');
  if (row === HEADER || isModified) return false;
  const { expanded, level } = branches.standingAt(row);
  const toggleColumn = toggleColumnOf(columns.all);
  const hasToggle = column === toggleColumn && expanded !== undefined;
  const isEnterFree = !host.action && !columns.all[column]?.definition.editable;
  if (name === '*') {
    // Once it is set, the cursor holds on to the row's key, and so follows the row when others open above it.
    model.cursorRow = row;
    branches.openSiblings(row);
    navigation.moveTo([model.cursorRow, column]);
  } else if (hasToggle && (name === (expanded ? 'ArrowLeft' : 'ArrowRight') || (name === 'Enter' && isEnterFree))) {
    branches.toggle(row, !expanded);
  } else if (name === 'ArrowLeft' && column === 0 && level > 1) {
    const parent = branches.parentOf(row);
    navigation.moveTo([parent, toggleColumn]);
    if (model.selection.pick(parent)) grid.selected();
  } else return false;
  return true;
}
