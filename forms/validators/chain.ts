import { andThen, isThenable, type MaybePromise } from '../../core/maybe-async.js';
import { applyRule, isError, issuesOf } from '../pipeline.js';
import type { Issue, Rule, Validator } from '../types.js';

/** Runs validators one after another, each once the last has answered, up to the first error; with `all`, past it. */
export function chain<Value>(validators: readonly Rule<Value>[], { all = false } = {}): Validator<Value> {
  return (value, context) => {
    const from = (index: number, issues: readonly Issue[]): MaybePromise<readonly Issue[]> => {
      if (index === validators.length || (!all && issues.some(isError))) return issues;
      const verdict = applyRule(validators[index]!, value, context);
      return andThen(verdict, (answer) =>
        isThenable(verdict) && context.signal.aborted ? issues : from(index + 1, [...issues, ...issuesOf(answer)]),
      );
    };
    return from(0, []);
  };
}
