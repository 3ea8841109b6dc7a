/** What is submitted for the value of one field. */
import type { Plan } from '../plan.js';
import { accepts } from '../schema.js';

const holdsOf = (plan: Plan) => (plan.kind === 'field' ? plan.control.holds : plan.kind);

/** In a text area for JSON, `""` and `[]` have been typed, and so are values. */
export function isEmpty(plan: Plan, value: unknown): boolean {
  if (value == null || holdsOf(plan) === 'json') return value == null;
  return value === '' || (Array.isArray(value) && !value.length);
}

/** A field's value as the schema spells it. */
export function spelt(plan: Plan, value: unknown): unknown {
  const holds = holdsOf(plan);
  if (holds === 'decimal' && typeof value === 'number')
    return value.toLocaleString('en', { useGrouping: false, maximumFractionDigits: 20 });
  return holds === 'time' && /^\d\d:\d\d$/.test(String(value)) ? `${String(value)}:00` : value;
}

/**
 * The value of an empty field; `undefined` to leave it out. One that the user has `cleared` says so if the schema has a
 * way to, since many servers keep what is left out.
 */
export function emptyValue(plan: Plan, { required, cleared }: { required: boolean; cleared: boolean }): unknown {
  if (!required && !cleared) return undefined;
  const holds = holdsOf(plan);
  const isBlank = holds === 'choice' || (holds === 'text' && !required);
  const candidates = holds === 'list' ? [[], null] : isBlank ? [null, ''] : [null];
  const value = candidates.find((candidate) => accepts(plan.schema, candidate));
  // A list then gets the message that it is too short.
  return value === undefined && required && holds === 'list' ? [] : value;
}
