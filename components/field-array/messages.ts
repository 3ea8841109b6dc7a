import { defineMessages } from '../../core/i18n/messages.js';

export const messages = defineMessages('rows', {
  row: 'Row {row}',
  add: 'Add row',
  remove: 'Remove row {row}',
  up: 'Move row {row} up',
  down: 'Move row {row} down',
  added: 'Row {row} added.',
  removed: 'Row {row} removed.',
  moved: 'Moved to row {row} of {count}.',
  min: { one: '{label} needs at least 1 row.', other: '{label} needs at least {count} rows.' },
  max: { one: '{label} may have 1 row at most.', other: '{label} may have {count} rows at most.' },
});
