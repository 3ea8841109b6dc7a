import { defineMessages } from '../../core/i18n/messages.js';

export const messages = defineMessages('table', {
  yes: 'Yes',
  no: 'No',
  notNumber: 'Not a number',
  notDate: 'Not a date',
  notBoolean: 'Neither yes nor no',
  hiddenSelection: {
    one: '{count} selected row is hidden by the filter.',
    other: '{count} selected rows are hidden by the filter.',
  },
});
