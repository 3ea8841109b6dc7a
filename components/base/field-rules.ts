/** How a field's attributes and the platform's constraint validation map to the rules of the model. */
import { unknownName } from '../../core/diagnostics.js';
import { mistakeInNames, namesIn } from '../../forms/registry.js';
import type { Issue } from '../../forms/types.js';
import { reportIfLasting } from './mistakes.js';

const FLAGS: Readonly<Record<string, keyof ValidityStateFlags>> = {
  required: 'valueMissing',
  parse: 'badInput',
  type: 'typeMismatch',
  pattern: 'patternMismatch',
  minlength: 'tooShort',
  maxlength: 'tooLong',
  min: 'rangeUnderflow',
  max: 'rangeOverflow',
  step: 'stepMismatch',
};

const RULES = [...Object.keys(FLAGS), 'length', 'range', 'email', 'url', 'before', 'after', 'sameas', 'oneof'];
const SUFFIX = '-message';

/** The `<rule>-message` attributes of the built-in rules. */
export const MESSAGE_ATTRIBUTES = RULES.map((rule) => rule + SUFFIX);

export function flagOf({ constraint, rule }: Issue): keyof ValidityStateFlags {
  return FLAGS[constraint ?? rule ?? ''] ?? 'customError';
}

/** The texts of an element's `<rule>-message` attributes, by rule. */
export function messagesOf(element: Element): Record<string, string> {
  const names = element.getAttributeNames().filter((name) => name.endsWith(SUFFIX));
  return Object.fromEntries(names.map((name) => [name.slice(0, -SUFFIX.length), element.getAttribute(name)!]));
}

interface Named extends Element {
  transform?: string;
  validate: string;
  validators: readonly unknown[];
}

/** Reports a transformer, a validator or a message's rule that stays unknown. */
export function checkRuleNames(element: Named, messageRules: readonly string[]): void {
  if (!element.transform && !element.validate && messageRules.every((rule) => RULES.includes(rule))) return;
  reportIfLasting(element, () => {
    const known = [...RULES, ...namesIn(element.validate.toLowerCase())].map((rule) => rule + SUFFIX);
    // A validator from code may name any rule.
    const stray = !element.validators.length && messageRules.find((rule) => !known.includes(rule + SUFFIX));
    return (
      mistakeInNames(element.transform ?? '', element.validate) ??
      (stray && unknownName('attribute', stray + SUFFIX, known))
    );
  });
}
