/** What a `<g-action>` does: its request, its command or its link. */
import { parseRequest, planRequest } from '../../actions/run/request.js';
import type { Resolver } from '../../actions/expressions/expression.js';
import { parseTemplate, type Template } from '../../actions/expressions/template.js';
import type { RecordEdit, Work } from '../../actions/types.js';
import { UsageError } from '../../core/diagnostics.js';
import { namesIn } from '../../core/text/names.js';
import { checkLink } from '../../core/url.js';
import { windowInUse } from '../../core/windows.js';
import { metaToken } from '../../remote/csrf.js';
import { sendRequest } from '../../remote/request.js';
import type { GAction } from './action.js';
import { invoke } from '../base/actions/invoke.js';
import { routingOf } from '../base/navigation/address.js';
import { isOnHiddenPage } from '../base/navigation/hidden-pages.js';

export interface DeclaredWork {
  /** The addresses that it may go to. */
  readonly addresses: readonly Template[];
  /** Fills in the address now, and gives the function that acts. */
  plan(resolve: Resolver, payload: unknown, edit: RecordEdit | undefined): Work;
}

function originsOf({ allowOrigin }: GAction): string[] {
  return namesIn(allowOrigin).map((origin) => {
    if (URL.canParse(origin)) return new URL(origin).origin;
    throw new UsageError(`Bad allow-origin "${origin}": write it as in "https://api.example.org".`);
  });
}

function requester(element: GAction): DeclaredWork {
  const [request, update] = [element.request, element.updateRequest].map((line) =>
    line ? parseRequest(line) : undefined,
  );
  const allowedOrigins = originsOf(element);
  const plan: DeclaredWork['plan'] = (resolve, payload, edit) => {
    const planned = planRequest({ request, update }, resolve, payload, edit);
    return async ({ signal, progress }) => {
      const reply = await sendRequest({
        ...planned,
        enctype: element.enctype,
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
  return { addresses: [request, update].flatMap((line) => line?.url ?? []), plan };
}

/** Has the router go to an address that is one of its routes, and says whether it is. */
function followsRoute(element: GAction, href: string): boolean {
  return URL.canParse(href, element.baseURI) && !!routingOf(element)?.follow(new URL(href, element.baseURI));
}

function navigator(element: GAction): DeclaredWork {
  checkLink(element.href);
  const template = parseTemplate(element.href);
  const plan: DeclaredWork['plan'] = (resolve) => {
    const href = template.url(resolve);
    checkLink(href);
    return () => {
      // As the `then` of a slow request, it would pull the user out of the page that they have gone on to.
      if (isOnHiddenPage(element)) return;
      if (element.target) windowInUse().open(href, element.target, 'noopener');
      else if (!followsRoute(element, href)) location.assign(href);
    };
  };
  return { addresses: [template], plan };
}

/** The work that the attributes ask for, if any. Throws a `UsageError` for a mistake in them. */
export function workOf(element: GAction): DeclaredWork | undefined {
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
  if (!command) return undefined;
  return { addresses: [], plan: () => (context) => invoke(element, command, commandfor, context) };
}
