import { defineMessages, type Message } from '../../core/i18n/messages.js';

const messages = defineMessages('collection', {
  someOf: 'Showing {shown} of {total}.',
  someOfMore: 'Showing {shown}. The server has more.',
});

/** What to tell the user about a list that goes no further than `shown` rows; nothing if those are all. */
export function shortfallOf(shown: number, total: number | undefined, hasMore: boolean): Message | undefined {
  if (total !== undefined && total > shown) return messages.someOf({ shown, total });
  return hasMore && total !== shown ? messages.someOfMore({ shown }) : undefined;
}
