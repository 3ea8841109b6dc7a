import { defineMessages } from '../../core/i18n/messages.js';
import type { Validator } from '../types.js';

const messages = /* @__PURE__ */ defineMessages('validation', {
  oneOf: '{label} must be {values}.',
  notAllowed: '{label} is not one of the allowed values.',
});

const MAX_NAMED = 8;

/** The value, or each item of a list, has to be one of these. The message names them if they are few. */
export function oneOf(values: Iterable<unknown>): Validator {
  const allowed = new Set(values);
  return (value, { locale }) => {
    if (value == null || value === '' || [value].flat().every((item) => allowed.has(item))) return true;
    const few = allowed.size > 0 && allowed.size <= MAX_NAMED && [...allowed].every((item) => typeof item !== 'object');
    if (!few) return { message: messages.notAllowed(), rule: 'oneOf' };
    const names = new Intl.ListFormat(locale, { type: 'disjunction' }).format([...allowed].map(String));
    return { message: messages.oneOf({ values: names }), rule: 'oneOf' };
  };
}
