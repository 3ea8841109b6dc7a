import { defineMessages } from '../core/i18n/messages.js';

export const messages = defineMessages('field', {
  unnamed: 'This field',
  invalid: '{label} is not valid.',
  unchecked: '{label} could not be checked. Try again.',
  checking: '{label} is still being checked.',
});
