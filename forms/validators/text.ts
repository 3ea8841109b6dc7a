import { UsageError } from '../../core/diagnostics.js';
import { defineMessages } from '../../core/i18n/messages.js';
import type { Validator } from '../types.js';

export const messages = /* @__PURE__ */ defineMessages('validation', {
  pattern: '{label} is not in the expected format.',
  minlength: {
    one: '{label} must have at least 1 character.',
    other: '{label} must have at least {count} characters.',
  },
  maxlength: { one: '{label} may have 1 character at most.', other: '{label} may have {count} characters at most.' },
  email: 'Enter an email address, such as name@example.org.',
  url: 'Enter a web address, such as https://example.org.',
});

type TextValidator = Validator<string | null>;

/** HTML compiles with `v`, which refuses the common `[\w-]`; `u` takes that. */
function compile(source: string, flags: readonly string[]): RegExp {
  for (const flag of flags) {
    try {
      return new RegExp(`^(?:${new RegExp(source, flag).source})$`, flag);
    } catch {
      continue;
    }
  }
  throw new UsageError(`Bad pattern "${source}": it is no regular expression.`);
}

/** The whole text has to match. */
export function pattern(source: string | RegExp): TextValidator {
  const whole =
    typeof source === 'string'
      ? compile(source, ['v', 'u'])
      : compile(source.source, [source.flags.replace(/[gmy]/g, '')]);
  return (text) => !text || whole.test(text) || { message: messages.pattern(), rule: 'pattern', constraint: 'pattern' };
}

/** Limits the length, which is counted as HTML does, in UTF-16 units. */
export function length({ min, max }: { min?: number | null; max?: number | null }): TextValidator {
  return (text) => {
    const constraint =
      text && (text.length < (min ?? 0) ? 'minlength' : text.length > (max ?? Infinity) && 'maxlength');
    if (!constraint) return true;
    const count = constraint === 'minlength' ? min : max;
    return { message: messages[constraint]({ count, min, max }), rule: 'length', constraint };
  };
}

/** Each part of the domain has 63 characters at most, and no hyphen at either end. */
function isAddress(text: string): boolean {
  const domain = /^[^\s@<>()[\]\\,;:"]+@(.+)$/.exec(text)?.[1];
  return !!domain?.split('.').every((part) => /^[\p{L}\p{N}][\p{L}\p{M}\p{N}-]{0,62}(?<!-)$/u.test(part));
}

/** As HTML's, and in any script. */
export function email(): TextValidator {
  return (text) => !text || isAddress(text) || { message: messages.email(), rule: 'email', constraint: 'type' };
}

/** An absolute URL, as HTML's. */
export function url(): TextValidator {
  return (text) => !text || URL.canParse(text) || { message: messages.url(), rule: 'url', constraint: 'type' };
}
