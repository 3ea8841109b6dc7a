import { HEADER } from '../../../data/table/table-model.js';
import * as t from '../../../theme/tokens.js';
import { isRtl } from '../../base/dom/dom.js';
import type { Column } from '../columns/columns.js';
import type { Grid } from '../grid.js';

/** How many columns stay in view. The checkboxes do so with those after them. */
export const frozenCount = (columns: readonly Column[]): number => columns.findLastIndex(({ frozen }) => frozen) + 1;

/**
 * The rules that hold the frozen columns in place, so that cells need no painting for it. A table only scrolls
 * sideways when each column is at its minimum, so nothing has to be measured either.
 */
export function frozenRules(columns: readonly Column[]): string {
  const widths = columns.slice(0, frozenCount(columns)).map(({ track }) => track.minimum);
  const sum = (lengths: string[]) => `calc(${['0px', ...lengths].join(' + ')})`;
  const cell = (index: number) => `:where([aria-colindex="${index + 1}"])`;
  const rules = widths.map(
    (_, index) => `${cell(index)}{inset-inline-start:${sum(widths.slice(0, index))};z-index:1;background:inherit}
      :is(.cell,.span)${cell(index)}{position:sticky!important}`,
  );
  // Where they would leave no room for the others, they scroll too.
  const room = sum([...widths.map((width) => width.replace(/[\d.]+cqi/, '0px')), '5em']);
  // Sticky cells in rows that clip their painting make each frame several times slower.
  const rows = widths.length ? '.rows .row{contain:size layout style}.cell:has(.rendered){overflow:clip}' : '';
  return `@container (width > ${room}){${rows}${rules.join('')}${cell(widths.length - 1)}{border-inline-end:1px solid ${t.borderControl}}}`;
}

/** Scrolls a cell out from under the frozen columns. */
export function uncover(grid: Grid, cell: HTMLElement): void {
  const count = frozenCount(grid.columns.all);
  if (!count || grid.positionOf(cell)![1] < count) return;
  const [box, edge] = [cell.getBoundingClientRect(), grid.cellAt(HEADER, count - 1)!.getBoundingClientRect()];
  grid.scroller.scrollLeft += isRtl(cell) ? Math.max(0, box.right - edge.left) : Math.min(0, box.left - edge.right);
}
