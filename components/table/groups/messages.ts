import { defineMessages } from '../../../core/i18n/messages.js';

export const messages = defineMessages('groups', {
  empty: '(Empty)',
  named: '{label}: {value}',
  size: 'Rows: {total}',
  select: 'Select group',
  tooMany: 'The rows are not grouped, because there would be more than {limit} groups.',
});
