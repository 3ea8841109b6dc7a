import { Failure } from '../../core/failure.js';
import { andThen, orElse, type MaybePromise } from '../../core/maybe-async.js';
import type { ActionResult } from '../types.js';

export const BLOCKED: ActionResult<never> = Object.freeze({ status: 'blocked' });
export const CANCELLED: ActionResult<never> = Object.freeze({ status: 'cancelled' });

/** Thrown by work that declines to start. The run is `blocked`, and the user is told why. */
export class Refusal extends Failure {}

/** Runs `work` and says how it ended. Never throws or rejects. */
export function outcomeOf<Value>(
  work: () => Value | PromiseLike<Value>,
  signal: AbortSignal,
): MaybePromise<ActionResult<Value>> {
  if (signal.aborted) return CANCELLED;
  return orElse<ActionResult<Value>>(
    () => andThen(work(), (value) => (signal.aborted ? CANCELLED : { status: 'done', value })),
    (error) => {
      // The platform's pickers reject with an AbortError when the user cancels them.
      if (signal.aborted || (error as Error | undefined)?.name === 'AbortError') return CANCELLED;
      return { status: error instanceof Refusal ? 'blocked' : 'failed', error };
    },
  );
}

/** What `progress` shows for whatever work has reported. */
export function clampProgress(fraction: number | null): number | null {
  return Number.isFinite(fraction) ? Math.min(1, Math.max(0, fraction!)) : null;
}
