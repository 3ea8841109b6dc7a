import { defineMessages } from '../../core/i18n/messages.js';
import type { Transformer } from '../types.js';

const messages = /* @__PURE__ */ defineMessages('validation', { json: '{label} is not valid JSON.' });

/** Any value, as JSON. Empty is `null`. */
export const json: Transformer<unknown> = {
  parse(raw) {
    try {
      return { value: raw.trim() ? (JSON.parse(raw) as unknown) : null };
    } catch {
      return { problem: messages.json() };
    }
  },
  format: (value) => (value == null ? '' : JSON.stringify(value, null, 2)),
};
