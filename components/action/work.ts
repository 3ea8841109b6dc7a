/** What a `<g-action>` does: its request, its command or its link. */
import { parseRequest, planRequest } from '../../actions/run/request.js';
import { parseTemplate } from '../../actions/expressions/template.js';
import type { RecordEdit, RunContext } from '../../actions/types.js';
import { UsageError } from '../../core/diagnostics.js';
import { namesIn } from '../../core/text/names.js';
import { checkLink } from '../../core/url.js';
import { metaToken } from '../../remote/csrf.js';
import { sendRequest } from '../../remote/request.js';
import { resolverFor } from '../base/element/expressions/expressions.js';
import type { GAction } from './action.js';
import { invoke } from '../base/actions/invoke.js';

/** What expressions in an address can read, beside the ids of the page. */
export type Locals = { readonly payload: unknown; readonly item?: unknown };

/** Work in two halves: it reads the page when it is called, and acts when the function that it returns is. */
export type Work = (locals: Locals, edit: RecordEdit | undefined) => (context: RunContext) => unknown;

function originsOf({ allowOrigin }: GAction): string[] {
  return namesIn(allowOrigin).map((origin) => {
    if (URL.canParse(origin)) return new URL(origin).origin;
    throw new UsageError(`Bad allow-origin "${origin}": write it as in "https://api.example.org".`);
  });
}

function requester(element: GAction): Work {
  const [request, update] = [element.request, element.updateRequest].map((line) =>
    line ? parseRequest(line) : undefined,
  );
  const allowedOrigins = originsOf(element);
  return (locals, edit) => {
    const planned = planRequest({ request, update }, resolverFor(element, locals), locals.payload, edit);
    return async ({ signal, progress }) => {
      const reply = await sendRequest({
        ...planned,
        signal,
        // The progress of `each` counts items.
        progress: element.each ? undefined : progress,
        base: document.baseURI,
        origin,
        allowedOrigins,
        csrfToken: metaToken(),
        timeout: element.timeout,
      });
      if (update) edit?.answered(reply);
      return reply.value;
    };
  };
}

function navigator(element: GAction): Work {
  checkLink(element.href);
  const template = parseTemplate(element.href);
  return (locals) => {
    const href = template.url(resolverFor(element, locals));
    checkLink(href);
    return () => {
      if (element.target) open(href, element.target, 'noopener');
      else location.assign(href);
    };
  };
}

/** The work that the attributes ask for, if any. Throws a `UsageError` for a mistake in them. */
export function workOf(element: GAction): Work | undefined {
  const { command, commandfor, href, each, updateRequest } = element;
  const request = element.request || updateRequest;
  if ([request, command, href].filter(Boolean).length > 1) {
    throw new UsageError(
      'Use only one of "request", "command" and "href". Put the next step in an action named by "then".',
    );
  }
  if (!command !== !commandfor) throw new UsageError('"command" and "commandfor" go together.');
  if (each && updateRequest) throw new UsageError('"each" goes with "request", not with "update-request".');
  if (request) return requester(element);
  if (href) return navigator(element);
  return command ? () => (context) => invoke(element, command, commandfor, context) : undefined;
}
