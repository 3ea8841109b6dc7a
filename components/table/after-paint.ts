/** What every table has, and its first paint does without. */
import { lazy } from '../../core/lazy.js';
import { checkFields } from './columns/checks.js';
import type { Grid } from './grid.js';
import { addPrintout } from './printing.js';

const tooltip = lazy('tooltip', () => import('../base/overlay/tooltip-popup.js'));

/** Lets the pointer find out what a cell has cut off, or why it is marked. */
function explainCell({ target }: Event): void {
  const cell = target as HTMLElement;
  if (!cell.matches('.cell, .cell > span')) return;
  const whole = cell.scrollWidth > cell.clientWidth && cell.textContent.slice(0, 1000);
  const title = [whole, cell.ariaDescription].filter(Boolean).join('\n');
  if (title) cell.title = title;
  else cell.removeAttribute('title');
}

/** A finger cannot hover, so a tap shows what a `title` says. A tap on a control only uses that. */
function explainTap({ target, pointerType }: PointerEvent): void {
  const tapped = target as Element;
  if (pointerType !== 'touch' || tapped.closest('.tool, .grip, a, button, input')) return;
  const titled = tapped.closest<HTMLElement>('[title]');
  // `lazy` reports a chunk that fails to load.
  if (titled)
    tooltip.load().then(
      ({ showTitle }) => showTitle(titled),
      () => {},
    );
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
  grid.scroller.addEventListener('pointerup', explainTap);
  checkFieldsFromNowOn(grid);
}
