import { parseExpression } from '../../actions/expression.js';
import { parseRequest } from '../../actions/request.js';
import { parseTemplate } from '../../actions/template.js';
import type { ActionOptions, RunContext } from '../../actions/types.js';
import { UsageError } from '../../core/diagnostics.js';
import { checkLink } from '../../core/url.js';
import { sendRequest } from '../../remote/request.js';
import { resolverFor } from '../base/expressions.js';
import type { GAction } from './action.js';
import { invoke } from './invoke.js';

const namesIn = (list: string | null) => list?.split(/[\s,]+/).filter(Boolean) ?? [];

function derive(element: GAction, source: string): (() => unknown) | undefined {
  const expression = source ? parseExpression(source) : undefined;
  return expression && (() => expression(resolverFor(element)));
}

function condition(element: GAction, source: string): (() => boolean) | undefined {
  const value = derive(element, source);
  return value && (() => !!value());
}

function originsOf({ allowOrigin }: GAction): string[] {
  return namesIn(allowOrigin).map((origin) => {
    if (URL.canParse(origin)) return new URL(origin).origin;
    throw new UsageError(`Bad allow-origin "${origin}": write it as in "https://api.example.org".`);
  });
}

function requester(element: GAction): ActionOptions['run'] {
  const { method, url } = parseRequest(element.request);
  const allowedOrigins = originsOf(element);
  return ({ payload, signal }) =>
    sendRequest({
      method,
      url: url.url(resolverFor(element, { payload })),
      payload,
      signal,
      base: document.baseURI,
      origin,
      allowedOrigins,
      csrfToken: document.querySelector<HTMLMetaElement>('meta[name=csrf-token]')?.content,
      timeout: element.timeout,
    }).then(({ value }) => value);
}

function navigator(element: GAction): ActionOptions['run'] {
  checkLink(element.href);
  const template = parseTemplate(element.href);
  return ({ payload }) => {
    const href = template.url(resolverFor(element, { payload }));
    checkLink(href);
    if (element.target) open(href, element.target, 'noopener');
    else location.assign(href);
  };
}

function workOf(element: GAction): ActionOptions['run'] {
  const { request, command, commandfor, href } = element;
  if ([request, command, href].filter(Boolean).length > 1) {
    throw new UsageError(
      'Use only one of "request", "command" and "href". Put the next step in an action named by "then".',
    );
  }
  if (!command !== !commandfor) throw new UsageError('"command" and "commandfor" go together.');
  if (request) return requester(element);
  if (href) return navigator(element);
  return command ? (context: RunContext) => invoke(element, command, commandfor, context) : undefined;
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
  const enabled = condition(element, element.enabledWhen);
  return {
    enabled: () => !element.disabled && (enabled?.() ?? true),
    visible: condition(element, element.visibleWhen),
    payload: derive(element, element.payload),
    confirm: question && ((payload) => question.text(resolverFor(element, { payload }))),
    then: namesIn(element.then),
    shortcut: element.shortcut,
    disables: element.disables || undefined,
    enables: element.enables || undefined,
    run: workOf(element),
  };
}

/** Apart from the rest, because setting it discards what the user has toggled. */
export function checkedOf(element: GAction): ActionOptions {
  const isToggle = element.checked || element.toggle || element.radioGroup;
  return { checked: condition(element, element.checkedWhen) ?? (isToggle ? element.checked : undefined) };
}
