/** What a dialect throws for a request that its server cannot be asked. */
import { Failure } from '../../core/failure.js';
import { defineMessages } from '../../core/i18n/messages.js';

const messages = defineMessages('dialect', {
  sort: 'The server cannot sort by “{field}”.',
  filter: 'The server cannot filter by “{field}”.',
  search: 'The server cannot search this list.',
  searchField: 'The server cannot search in “{field}”.',
  taken: 'This list already has a filter on “{field}”, and the server takes only one.',
  value: 'The server cannot filter “{field}” by “{value}”.',
  empty: 'The server cannot filter “{field}” by empty values.',
  withFile: 'The server cannot take this change to “{field}” together with a file. Save the file separately.',
  end: 'The filter on “{field}” needs a number or a date, not “{value}”.',
});

export const refusal = (kind: keyof typeof messages, field?: string, value?: string): Failure =>
  new Failure(messages[kind]({ field, value }));
