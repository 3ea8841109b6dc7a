import { defineMessages } from '../../core/i18n/messages.js';
import type { Validator } from '../types.js';
import { ordered, type Limit, type LimitOptions } from './order.js';

const messages = /* @__PURE__ */ defineMessages('validation', {
  after: '{label} must be after {limit}.',
  earliest: '{label} must be {limit} or later.',
});

/** A date, time or number has to come after a limit. To a field it is the constraint `min`. */
export function after(
  limit: Limit,
  { inclusive = false }: LimitOptions = {},
): Validator<string | number | bigint | null> {
  const message = inclusive ? messages.earliest : messages.after;
  return ordered(1, limit, inclusive, message, { rule: 'after', constraint: 'min' });
}
