import type { Transformer } from '../types.js';

const transformerOf = (clean: (text: string) => string): Transformer<string> => ({
  parse: (raw) => ({ value: clean(raw) }),
  format: (value) => String(value ?? ''),
});

const asTyped = /* @__PURE__ */ transformerOf((raw) => raw);
const trimmed = /* @__PURE__ */ transformerOf((raw) => raw.trim());

/** Text as it was typed, or without its outer spaces. Empty is `''`. */
export function text({ trim = false } = {}): Transformer<string> {
  return trim ? trimmed : asTyped;
}
