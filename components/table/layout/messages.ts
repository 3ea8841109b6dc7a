import { defineMessages } from '../../../core/i18n/messages.js';

export const messages = defineMessages('table', {
  columnMenu: 'Column menu',
  sortAscending: 'Sort ascending',
  sortDescending: 'Sort descending',
  addToSort: 'Add to sorting',
  openFilter: 'Filter…',
  moveLeft: 'Move left',
  moveRight: 'Move right',
  fitColumn: 'Fit to content',
  freezeColumn: 'Freeze',
  hideColumn: 'Hide',
  columns: 'Columns',
  resetColumns: 'Reset columns',
  unnamedColumn: 'Column {number}',
  columnMoved: '{label}: column {number} of {count}',
  columnResized: '{label}: {width} pixels wide',
});
