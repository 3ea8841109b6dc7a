import { parseExpression } from '../../actions/expressions/expression.js';
import { parseTemplate } from '../../actions/expressions/template.js';
import type { ActionOptions, Work } from '../../actions/types.js';
import { namesIn } from '../../core/text/names.js';
import { resolverFor } from '../base/element/expressions/expressions.js';
import type { GAction } from './action.js';
import { snapshotFor } from './snapshot.js';
import { itemsOf, stepsOf } from './steps.js';
import { workOf, type DeclaredWork } from './work.js';

function derive(element: GAction, source: string): (() => unknown) | undefined {
  const expression = source ? parseExpression(source) : undefined;
  return expression && (() => expression(resolverFor(element)));
}

function condition(element: GAction, source: string): (() => boolean) | undefined {
  const value = derive(element, source);
  return value && (() => !!value());
}

function capture(element: GAction, work: DeclaredWork): Work {
  const resolverWith = snapshotFor(element, work.addresses);
  return (context) => work.plan(resolverWith(context.payload), context.payload, context.edit)(context);
}

/** How the action shows. These cannot be wrong, so even a broken action has a label. */
export function appearanceOf(element: GAction): ActionOptions {
  const { label, icon, tooltip, mnemonic, disabledReason, errorMessage, radioGroup, concurrency } = element;
  return {
    label,
    icon,
    tooltip,
    mnemonic,
    disabledReason,
    errorMessage,
    radioGroup,
    concurrency,
    groups: namesIn(element.groups),
  };
}

/** What the action does, and when. Throws a `UsageError` for a mistake in the attributes. */
export function behaviourOf(element: GAction): ActionOptions {
  const question = element.confirm ? parseTemplate(element.confirm) : undefined;
  const success = element.successMessage ? parseTemplate(element.successMessage) : undefined;
  const items = element.each ? itemsOf(element) : undefined;
  const work = workOf(element);
  const enabled = condition(element, element.enabledWhen);
  return {
    enabled: () => !element.disabled && items?.().length !== 0 && (enabled?.() ?? true),
    visible: condition(element, element.visibleWhen),
    payload: items ? undefined : derive(element, element.payload),
    confirm: question && ((payload) => question.text(resolverFor(element, { payload }))),
    then: namesIn(element.then),
    shortcut: element.shortcut,
    disables: element.disables || undefined,
    enables: element.enables || undefined,
    successMessage: success && ((result, payload) => success.text(resolverFor(element, { result, payload }))),
    steps: items && stepsOf(element, work),
    sends: !!(element.request || element.updateRequest),
    capture: work && !items ? () => capture(element, work) : undefined,
    run: work && ((context) => capture(element, work)(context)),
  };
}

/** Apart from the rest, because setting it discards what the user has toggled. */
export function checkedOf(element: GAction): ActionOptions {
  const isToggle = element.checked || element.toggle || element.radioGroup;
  return { checked: condition(element, element.checkedWhen) ?? (isToggle ? element.checked : undefined) };
}
