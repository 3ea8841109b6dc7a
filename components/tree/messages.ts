import { defineMessages } from '../../core/messages.js';

export const messages = defineMessages('tree', {
  empty: 'Empty',
  retry: 'Retry',
  failed: 'Could not be loaded: {reason}',
});
