/** How a field's attributes and the platform's constraint validation map to the rules of the model. */
import { unknownName } from '../../../core/diagnostics.js';
import { Revision } from '../../../core/signals.js';
import { namesIn } from '../../../core/text/names.js';
import { checkValue, isError, readValue } from '../../../forms/pipeline.js';
import { mistakeInNames } from '../../../forms/registry.js';
import type { Issue, Rules } from '../../../forms/types.js';
import { reportIfLasting } from '../element/mistakes.js';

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

/** The flags of `validity` for some errors. */
export function flagsOf(errors: readonly Issue[]): ValidityStateFlags {
  return Object.fromEntries(
    errors.map(({ constraint, rule }) => [FLAGS[constraint ?? rule ?? ''] ?? 'customError', true]),
  );
}

/** Tells an async rule that nothing waits for its answer. */
const UNWANTED = /* @__PURE__ */ AbortSignal.abort();

/** A field stops at its first error, while `validity` has a flag for each. So this tries every rule on its own. */
export function everyError<Value, Raw>(raw: Raw, rules: Rules<Value, Raw>, locale: string): Issue[] {
  const { syntax = [], transformer, validators = [] } = rules;
  const context = { locale, signal: UNWANTED, get: () => undefined };
  const { parsed, value } = readValue(raw, { transformer }, context);
  return [
    ...syntax.flatMap((check) => readValue(raw, { syntax: [check] }, context).issues),
    ...(parsed ? validators : []).flatMap((rule) => checkValue(value as Value, [rule], context).issues),
  ].filter(isError);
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

/** The rules for which an element has a `<rule>-message` attribute. */
export function wordedRules(element: Element): string[] {
  const names = element.getAttributeNames().filter((name) => name.endsWith(SUFFIX));
  return names.map((name) => name.slice(0, -SUFFIX.length));
}

/** The texts of an element's `<rule>-message` attributes, by rule. Observable. */
export function messagesOf(element: Element): Record<string, string> {
  trackMessages(element);
  return Object.fromEntries(wordedRules(element).map((rule) => [rule, element.getAttribute(rule + SUFFIX)!]));
}

const lookUp: ProxyHandler<Element> = {
  get(element, rule: string) {
    if (!RULES.includes(rule)) trackMessages(element);
    return element.getAttribute(rule + SUFFIX);
  },
};

/** `messagesOf`, for look-ups only, on an element that observes `MESSAGE_ATTRIBUTES`. Most need no other observer. */
export function messageLookupOf(element: Element): Readonly<Record<string, string>> {
  return new Proxy(element, lookUp) as never;
}

interface Named {
  transform?: string;
  /** Whether the element brings that transformer itself, so that the name needs no look-up. */
  hasOwnTransformer?: boolean;
  validate: string;
  validators: readonly unknown[];
}

/** Reports a transformer, a validator or a message's rule that stays unknown. */
export function checkRuleNames(
  element: Element,
  messageRules: readonly string[],
  named = element as unknown as Named,
): void {
  const isLookedUp = named.transform && !named.hasOwnTransformer;
  if (!isLookedUp && !named.validate && messageRules.every((rule) => RULES.includes(rule))) return;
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
