/**
 * Events whose listeners may answer later. Such an event is cancelable, and its `detail` has `waitUntil`, which
 * collects promises while the event is being dispatched and throws afterwards, when nothing would wait for them.
 */
import { UsageError } from './diagnostics.js';
import type { MaybePromise } from './maybe-async.js';
import { untracked } from './signals.js';

export type WaitUntil = (work: PromiseLike<unknown>) => void;

export interface Answers {
  /** Whether the event was left uncancelled. */
  readonly proceed: boolean;
  /** What listeners gave to `waitUntil`. */
  readonly work: PromiseLike<unknown>[];
}

/** Fires such an event. With no target there are no listeners, and so nothing objects. */
export function askListeners(target: EventTarget | undefined, type: string, detail: object): Answers {
  const work: PromiseLike<unknown>[] = [];
  let dispatching = true;
  const waitUntil: WaitUntil = (promise) => {
    if (!dispatching) throw new UsageError(`waitUntil() has to be called during the ${type} event.`);
    work.push(promise);
  };
  const init = { detail: { ...detail, waitUntil }, bubbles: true, composed: true, cancelable: true };
  const proceed = untracked(() => target?.dispatchEvent(new CustomEvent(type, init)) ?? true);
  dispatching = false;
  return { proceed, work };
}

/** Whether none of the promises gives `false`. It rejects if one of them does. */
export async function allAgree(work: readonly PromiseLike<unknown>[]): Promise<boolean> {
  return !(await Promise.all(work)).includes(false);
}

/** Fires such an event, and says whether the change may go ahead. With nothing to wait for, it answers at once. */
export function approved(target: EventTarget, type: string, detail: object): MaybePromise<boolean> {
  const { proceed, work } = askListeners(target, type, detail);
  return proceed && (!work.length || allAgree(work));
}
