import { translate, type Message } from './i18n/messages.js';

export { reasonOf } from './i18n/messages.js';

/** A failure that is explained to the user, so its `reason` can be translated. `message` is the English text. */
export class Failure extends Error {
  override name = 'Failure';

  constructor(
    readonly reason: Message | string,
    options?: ErrorOptions,
  ) {
    super(translate(reason, 'en'), options);
  }
}
