import { render } from 'lit';
import { Printout, type PrintedRows } from '../base/collection/printout.js';
import type { Column } from './columns/columns.js';
import { valueText } from './columns/value-text.js';
import type { Grid } from './grid.js';

function addCell(row: HTMLTableRowElement, tag: 'th' | 'td', column: Column): HTMLElement {
  const cell = row.appendChild(document.createElement(tag));
  cell.className = `${column.type}-cell`;
  cell.classList.toggle('wrap', !!column.definition.wrap);
  return cell;
}

/** The columns that hold data, with the rows in their present order, the groups as open as they are, and the totals. */
function rowsOf({ model, columns, features }: Grid): PrintedRows {
  const { view } = model;
  const printed = columns.all.filter(({ field }) => field);
  const renderers = features.loaded('renderers');
  const groups = features.loaded('groups');
  const totals = features.loaded('totals');
  const fillSummary = (element: HTMLTableRowElement, textOf: (column: Column) => string) => {
    element.className = 'summary';
    for (const column of printed) addCell(element, 'td', column).append(textOf(column));
  };
  return {
    count: view.count,
    hasMore: view.hasMore,
    fillHeader(element) {
      for (const column of printed) addCell(element, 'th', column).append(column.label);
    },
    fillTotals: totals?.totals && ((element) => fillSummary(element, (column) => totals.textOf(column))),
    fillRow(element, rowIndex) {
      features.loaded('treeRows')?.decorateRow(element, rowIndex);
      groups?.indent(element, rowIndex);
      if (view.kindAt(rowIndex) === 'group') {
        fillSummary(element, (column) => groups!.textAt(rowIndex, column)!);
        return true;
      }
      const row = view.rowAt(rowIndex);
      if (!row) return false;
      for (const [columnIndex, column] of printed.entries()) {
        const cell = addCell(element, 'td', column);
        const content = renderers?.fill({ element: cell, row, rowIndex, column, columnIndex });
        if (content) render(content, cell);
        else cell.append(valueText(column, column.read(row)));
      }
      return true;
    },
  };
}

export const addPrintout = (grid: Grid): Printout => new Printout(grid.host, () => rowsOf(grid));
