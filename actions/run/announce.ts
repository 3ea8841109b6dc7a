/** The events of a run, and what the user is told. Without a page, failures go to the console. */
import { report } from '../../core/diagnostics.js';
import { Failure, reasonOf } from '../../core/failure.js';
import type { Message } from '../../core/i18n/messages.js';
import { askListeners, type Answers } from '../../core/wait-until.js';
import type { Action } from '../action.js';
import { messages } from '../messages.js';
import { page } from '../page.js';
import type { Origin } from '../types.js';

const lastFailures = new WeakMap<Action, WeakRef<{ close(): void }>>();

/** Events are fired at the element that declared the action, else at the control, else at the document. */
function targetOf(action: Action, { source }: Origin): EventTarget | undefined {
  const target = [action.owner, source].find((node) => node && (node as Partial<Node>).isConnected !== false);
  return target ?? globalThis.document;
}

/** Fires `g-action`. What the listeners' work gives is the run's value, so here `false` is no veto. */
export function announceRun(action: Action, payload: unknown, origin: Origin): Answers {
  return askListeners(targetOf(action, origin), 'g-action', { name: action.name, payload });
}

/** Fires `g-action-error`, then shows the failure unless that was cancelled or it is `shown` already. */
export function announceFailure(action: Action, error: unknown, origin: Origin, shown = false): void {
  const init = { detail: { name: action.name, error }, bubbles: true, composed: true, cancelable: true };
  const proceed = targetOf(action, origin)?.dispatchEvent(new CustomEvent('g-action-error', init)) ?? true;
  if (!proceed || shown) return;
  const log = () => report(`Action "${action.name}" failed`, error, error);
  // Anything but a Failure may be a bug, whose stack the developer needs.
  const expected = error instanceof Failure;
  if (!page.presenter || !expected) log();
  const notice = page.presenter
    ?.showFailure(action.errorMessage || messages.failed({ label: action.label }), reasonOf(error))
    .catch(() => {
      if (expected) log();
    });
  // Weakly, since the user may close it first.
  void notice?.then((toast) => toast && lastFailures.set(action, new WeakRef(toast)));
}

/** Takes away the toast of an action's last failure, which a second try has made untrue. */
export function withdrawFailure(action: Action): void {
  lastFailures.get(action)?.deref()?.close();
}

/** Tells the user how a run has ended. Without a page, or if the toast cannot be fetched, nothing is lost. */
export function announceEnd(text: Message | string | undefined, variant: 'success' | 'info'): void {
  if (text) page.presenter?.showNotice?.(text, variant).catch(() => {});
}

export function announceProgress(action: Action): void {
  page.presenter?.showProgress?.(action).catch(() => {});
}

/** Asks in the elements' dialog, or else in the browser's. With no one to ask, the answer is no. */
export async function askToConfirm(action: Action, question: string, { source }: Origin): Promise<boolean> {
  return page.presenter?.confirm?.(question, action.label, source) ?? globalThis.confirm?.(question) ?? false;
}
