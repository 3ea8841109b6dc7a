import { defineMessages } from '../../core/i18n/messages.js';
import type { Validator } from '../types.js';

export const messages = /* @__PURE__ */ defineMessages('validation', { required: '{label} is required.' });

/** Objects to nothing, blank text and an empty list. `false` and 0 are values. */
export function required(): Validator {
  return (value) => {
    const { length } = Array.isArray(value) ? value : typeof value === 'string' ? value.trim() : { length: 1 };
    return (value != null && length > 0) || { message: messages.required(), rule: 'required', constraint: 'required' };
  };
}
