import { defineMessages } from '../../core/i18n/messages.js';

export const messages = defineMessages('tree', {
  empty: 'Empty',
  retry: 'Retry',
  failed: 'Could not be loaded: {reason}',
});
