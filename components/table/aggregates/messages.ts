import { defineMessages } from '../../../core/i18n/messages.js';

export const messages = defineMessages('aggregates', {
  total: 'Total',
  average: 'Avg',
  min: 'Min',
  max: 'Max',
  count: 'Count',
  unread: 'Cells that cannot be read and are left out: {total}',
});
