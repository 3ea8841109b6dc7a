import { UsageError } from '../../../core/diagnostics.js';
import type { MaybePromise } from '../../../core/maybe-async.js';

/**
 * Fires a cancelable event whose `detail` has `waitUntil`, and says whether the change may go ahead: not if the event
 * is cancelled, or a promise gives `false`. It rejects as such a promise does, and with none it answers at once.
 */
export function approved(host: Element, type: string, detail: object): MaybePromise<boolean> {
  const answers: PromiseLike<unknown>[] = [];
  let asking = true;
  const waitUntil = (answer: PromiseLike<unknown>) => {
    if (!asking) throw new UsageError('waitUntil() has to be called during the event.');
    answers.push(answer);
  };
  const init = { detail: { ...detail, waitUntil }, bubbles: true, composed: true, cancelable: true };
  const allowed = host.dispatchEvent(new CustomEvent(type, init));
  asking = false;
  return allowed && (!answers.length || Promise.all(answers).then((values) => !values.includes(false)));
}
