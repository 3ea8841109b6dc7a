import { applyRule } from '../pipeline.js';
import type { Rule, Validator } from '../types.js';

/** Starts a costly check only once the value has stayed the same for a while. The field is `validating` meanwhile. */
export function debounce<Value>(rule: Rule<Value>, milliseconds = 300): Validator<Value> {
  return async (value, context) => {
    const { signal } = context;
    await new Promise<void>((resolve) => {
      const timer = setTimeout(resolve, milliseconds);
      signal.addEventListener('abort', () => resolve(clearTimeout(timer)));
    });
    return signal.aborted || applyRule(rule, value, context);
  };
}
