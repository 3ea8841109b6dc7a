import { UsageError } from '../../core/diagnostics.js';
import type { Action } from '../action.js';
import type { Origin } from '../types.js';

const followersOf = (action: Action) => action.then.map((name) => action.repository.get(name));

/** Throws if the `then` chain of an action names an unknown action, or leads back to one on the way. */
export function checkFollowers(action: Action, path: readonly Action[] = [], sound = new Set<Action>()): void {
  if (sound.has(action)) return;
  const walked = [...path, action];
  if (path.includes(action))
    throw new UsageError(`"then" runs in a circle: ${walked.map(({ name }) => name).join(' → ')}.`);
  for (const follower of followersOf(action)) checkFollowers(follower, walked, sound);
  sound.add(action);
}

/** Runs the `then` actions in order. One that is disabled or gone is skipped; a failure or a cancel ends the chain. */
export async function runFollowers(action: Action, origin: Origin): Promise<void> {
  for (const name of action.then) {
    const result = await action.repository.find(name)?.follow(origin);
    if (result?.status === 'failed' || result?.status === 'cancelled') return;
  }
}
