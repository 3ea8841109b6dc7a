/** How a field's attributes and the platform's constraint validation map to the rules of the model. */
import { unknownName } from '../../core/diagnostics.js';
import { Revision } from '../../core/signals.js';
import { mistakeInNames, namesIn } from '../../forms/registry.js';
import type { Issue } from '../../forms/types.js';
import { reportIfLasting } from './mistakes.js';

/** The flag of `validity` for each constraint. */
export const FLAGS: Readonly<Record<string, keyof ValidityStateFlags>> = {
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

const ORDER_RULES = ['before', 'after', 'notbefore', 'notafter'];
const RULES = [...Object.keys(FLAGS), 'length', 'range', 'email', 'url', 'sameas', 'oneof', ...ORDER_RULES];
const SUFFIX = '-message';

/** The `<rule>-message` attributes of the built-in rules. */
export const MESSAGE_ATTRIBUTES = RULES.map((rule) => rule + SUFFIX);

export function flagOf({ constraint, rule }: Issue): keyof ValidityStateFlags {
  return FLAGS[constraint ?? rule ?? ''] ?? 'customError';
}

const revisions = new WeakMap<Node, Revision>();
let observer: MutationObserver | undefined;

/** `observedAttributes` cannot list the rules that users name. */
function trackMessages(element: Element): void {
  observer ??= new MutationObserver((records) => {
    for (const { target, attributeName } of records) if (attributeName!.endsWith(SUFFIX)) revisions.get(target)!.bump();
  });
  if (!revisions.has(element)) {
    revisions.set(element, new Revision());
    observer.observe(element, { attributes: true });
  }
  revisions.get(element)!.track();
}

/** The texts of an element's `<rule>-message` attributes, by rule. Observable. */
export function messagesOf(element: Element): Record<string, string> {
  trackMessages(element);
  const names = element.getAttributeNames().filter((name) => name.endsWith(SUFFIX));
  return Object.fromEntries(names.map((name) => [name.slice(0, -SUFFIX.length), element.getAttribute(name)!]));
}

interface Named {
  transform?: string;
  validate: string;
  validators: readonly unknown[];
}

/** Reports a transformer, a validator or a message's rule that stays unknown. */
export function checkRuleNames(
  element: Element,
  messageRules: readonly string[],
  named = element as unknown as Named,
): void {
  if (!named.transform && !named.validate && messageRules.every((rule) => RULES.includes(rule))) return;
  reportIfLasting(element, () => {
    const known = [...RULES, ...namesIn(named.validate.toLowerCase())].map((rule) => rule + SUFFIX);
    // A validator from code may name any rule.
    const stray = !named.validators.length && messageRules.find((rule) => !known.includes(rule + SUFFIX));
    return (
      mistakeInNames(named.transform ?? '', named.validate) ??
      (stray && unknownName('attribute', stray + SUFFIX, known))
    );
  });
}
