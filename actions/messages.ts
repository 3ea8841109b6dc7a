import { defineMessages } from '../core/messages.js';

export const messages = defineMessages('action', {
  failed: '“{label}” failed',
  missingValue: '{expression} has no value.',
  unsafeValue: '“{value}” cannot be part of an address.',
});
