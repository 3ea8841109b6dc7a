import { defineMessages } from '../../core/i18n/messages.js';
import { parsePath } from '../../core/path.js';
import type { Validator } from '../types.js';

const messages = /* @__PURE__ */ defineMessages('validation', { sameAs: '{label} does not match.' });

/** The value has to equal that of another field, even while it is empty. The message never shows either. */
export function sameAs(field: string): Validator {
  parsePath(field);
  return (value, { get }) => (value ?? '') === (get(field) ?? '') || { message: messages.sameAs(), rule: 'sameAs' };
}
