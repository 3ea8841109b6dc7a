import { render } from 'lit';
import { translate } from '../../core/i18n/messages.js';
import { plainText } from '../../data/table/cells.js';
import { Printout, type PrintedRows } from '../base/collection/printout.js';
import type { Column } from './columns/columns.js';
import type { Grid } from './grid.js';
import { messages } from './messages.js';

function textOf(column: Column, row: object): string {
  const value = column.read(row);
  const text = column.format(value);
  if (text && column.type === 'boolean') return translate(value ? messages.yes() : messages.no(), column.locale);
  return text ?? plainText(value);
}

function addCell(row: HTMLTableRowElement, tag: 'th' | 'td', column: Column): HTMLElement {
  const cell = row.appendChild(document.createElement(tag));
  cell.className = `${column.type}-cell`;
  cell.classList.toggle('wrap', !!column.definition.wrap);
  return cell;
}

/** The columns that hold data, with the rows in their present order. */
function rowsOf({ model, columns, features }: Grid): PrintedRows {
  const { view } = model;
  const printed = columns.all.filter(({ field }) => field);
  const renderers = features.loaded('renderers');
  return {
    count: view.count,
    hasMore: view.hasMore,
    fillHeader(element) {
      for (const column of printed) addCell(element, 'th', column).append(column.label);
    },
    fillRow(element, rowIndex) {
      const row = view.rowAt(rowIndex);
      if (!row) return false;
      features.loaded('treeRows')?.decorateRow(element, rowIndex);
      for (const [columnIndex, column] of printed.entries()) {
        const cell = addCell(element, 'td', column);
        const content = renderers?.fill({ element: cell, row, rowIndex, column, columnIndex });
        if (content) render(content, cell);
        else cell.append(textOf(column, row));
      }
      return true;
    },
  };
}

export const addPrintout = (grid: Grid): Printout => new Printout(grid.host, () => rowsOf(grid));
