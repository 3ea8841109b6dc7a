import { defineMessages } from '../../../core/i18n/messages.js';

export const messages = defineMessages('table', {
  filter: 'Filter',
  filterOn: 'Filter, in use',
  filterOf: 'Filter: {label}',
  filterContains: 'Contains',
  filterMin: 'At least',
  filterMax: 'At most',
  filterFrom: 'From',
  filterTo: 'To',
  filterShow: 'Show',
  filterAll: 'All',
  filterReversed: 'The range ends before it starts.',
  filterClear: 'Clear',
  filterDone: 'Done',
  filterSearch: 'Search',
  filterEmpty: '(Empty)',
  filterPartial: 'These are the values of the rows that have loaded.',
  filterTags: 'Filters in use',
  filterRemove: 'Remove the filter {label}: {value}',
  filterClearAll: 'Clear all',
});
