import { andThen } from '../../core/maybe-async.js';
import { applyRule, issuesOf } from '../pipeline.js';
import type { Rule, Validator } from '../types.js';

/** Turns the errors of a rule into warnings, which show and block nothing. */
export function warning<Value>(rule: Rule<Value>): Validator<Value> {
  return (value, context) =>
    andThen(applyRule(rule, value, context), (verdict) =>
      issuesOf(verdict).map((issue) => ({ ...issue, level: 'warning' as const })),
    );
}
