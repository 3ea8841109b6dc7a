/** Editors in a cell or a node, whose text the page cannot read until it is committed. */
import { isThenable, type MaybePromise } from '../core/maybe-async.js';
import { shared } from '../core/shared.js';
import type { Release } from './types.js';

/**
 * Commits what is being edited, if anything is, and with `awaitsSaves` also waits until that is stored. It gives false
 * if the user has to mend something before going on.
 */
type Commit = (awaitsSaves: boolean) => MaybePromise<boolean>;

const editors = shared('editors', () => new Set<Commit>());

/** Has an editor commit before each action that the user asks for, until the returned function is called. */
export function commitBeforeActions(commit: Commit): Release {
  editors.add(commit);
  return () => {
    editors.delete(commit);
  };
}

/** A key counts only if it was claimed, as a shortcut is. An action that merely watches the typing must not end it. */
function asksForAction(event: Event | undefined): boolean {
  return event?.type === 'click' || (event?.type === 'keydown' && event.defaultPrevented);
}

/** Commits the open editors if the user has asked for an action with `event`, and says whether that may run. */
export function commitEditors(event: Event | undefined, awaitsSaves: boolean): MaybePromise<boolean> {
  if (!asksForAction(event)) return true;
  const answers = [...editors].map((commit) => commit(awaitsSaves));
  const allAgree = (given: readonly unknown[]) => !given.includes(false);
  return answers.some(isThenable) ? Promise.all(answers).then(allAgree) : allAgree(answers);
}
