/** What every table has, and its first paint does without. */
import { checkFields } from './columns/checks.js';
import type { Grid } from './grid.js';
import { addPrintout } from './printing.js';

/** Lets the pointer find out what a cell has cut off, or why it is marked. */
function explainCell({ target }: Event): void {
  const cell = target as HTMLElement;
  if (!cell.matches('.cell, .cell > span')) return;
  const whole = cell.scrollWidth > cell.clientWidth && cell.textContent.slice(0, 1000);
  const title = [whole, cell.ariaDescription].filter(Boolean).join('\n');
  if (title) cell.title = title;
  else cell.removeAttribute('title');
}

/** Reports fields that the rows lack, once the rows are there. */
function checkFieldsFromNowOn(grid: Grid): void {
  let checked: object | undefined;
  const check = () => {
    if (grid.loading || checked === grid.settings || !grid.host.isConnected) return;
    checked = grid.settings;
    checkFields(grid.host, grid.settings!);
  };
  grid.host.addController({ hostUpdated: check });
  check();
}

export function complete(grid: Grid): void {
  addPrintout(grid);
  grid.scroller.addEventListener('pointerover', explainCell);
  checkFieldsFromNowOn(grid);
}
