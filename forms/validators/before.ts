import { defineMessages } from '../../core/i18n/messages.js';
import type { Validator } from '../types.js';
import { ordered, type Limit, type LimitOptions } from './order.js';

const messages = /* @__PURE__ */ defineMessages('validation', {
  before: '{label} must be before {limit}.',
  latest: '{label} must be {limit} or earlier.',
});

/** A date, time or number has to come before a limit. To a field it is the constraint `max`. */
export function before(
  limit: Limit,
  { inclusive = false }: LimitOptions = {},
): Validator<string | number | bigint | null> {
  const message = inclusive ? messages.latest : messages.before;
  return ordered(-1, limit, inclusive, message, { rule: 'before', constraint: 'max' });
}
