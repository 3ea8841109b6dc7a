import { defineMessages } from '../../../core/i18n/messages.js';

export const messages = defineMessages('table', {
  columnMenu: 'Column menu',
  sortAscending: 'Sort ascending',
  sortDescending: 'Sort descending',
  addToSort: 'Add to sorting',
  groupBy: 'Group by this column',
  addToGrouping: 'Add to grouping',
  ungroup: 'Remove all groups',
  openGroups: 'Open all groups',
  closeGroups: 'Close all groups',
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
