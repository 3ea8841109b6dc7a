/**
 * Fetches, and keeps an API's secrets under its base.
 *
 * A browser follows a redirect with the same headers, and never tells a page where one leads. So a request that
 * carries secrets is not allowed to follow. If it is redirected, the address is read once more without the secrets,
 * which shows where the redirect ends. A write is never sent twice.
 */
import { Failure } from '../core/failure.js';
import type { Api } from './api.js';
import { apiFor } from './apis.js';
import { SignInRedirect } from './http-error.js';
import { httpMessages } from './messages.js';

const MAX_REDIRECTS = 5;

/** Node shows the status of a redirect that was not followed, and a browser hides it. */
const isRedirect = ({ type, status }: Response) =>
  type === 'opaqueredirect' || [301, 302, 303, 307, 308].includes(status);

function discard(response: Response): void {
  response.body?.cancel().catch(() => {});
}

/** Names the cause of a network error, behind which a browser also hides a redirect to another origin. */
export async function explainNetworkError(url: URL, { signal }: RequestInit, cause: unknown): Promise<Failure> {
  signal?.throwIfAborted();
  const ask = () => fetch(url, { method: 'HEAD', redirect: 'manual', cache: 'no-store', signal });
  const response = globalThis.document && !signal?.aborted ? await ask().catch(() => undefined) : undefined;
  return response?.type === 'opaqueredirect'
    ? new SignInRedirect(httpMessages.otherSite(), { cause })
    : new Failure(httpMessages.unreachable(), { cause });
}

/** For a request with nothing to hide. Rejects with a `Failure`. */
export async function fetchOpenly(url: URL, init: RequestInit): Promise<Response> {
  try {
    return await fetch(url, init);
  } catch (cause) {
    throw await explainNetworkError(url, init, cause);
  }
}

/** For a request with secrets. `openHeaders` are those that any address may see. Rejects with a `Failure`. */
export async function fetchGuarded(api: Api, url: URL, init: RequestInit, openHeaders: Headers): Promise<Response> {
  const send = api.settings.fetch ?? fetch;
  let address = url.href;
  for (let redirects = 0; redirects <= MAX_REDIRECTS; redirects++) {
    const response = await send(address, { ...init, redirect: 'manual' }).catch((cause: unknown) => {
      throw cause instanceof TypeError ? new Failure(httpMessages.unreachable(), { cause }) : cause;
    });
    if (!isRedirect(response)) return response;
    discard(response);

    const end = await followWithoutSecrets(address, openHeaders, init.signal);
    const isPage = end.ok && !!end.headers.get('content-type')?.includes('html');
    const isWrite = init.method !== 'GET';
    if (!isWrite && (await apiFor(end.url)) !== api) return end;
    discard(end);
    if (isPage) throw new SignInRedirect(httpMessages.page());
    if (isWrite) throw new Failure(httpMessages.moved({ address: end.url }));
    address = end.url;
  }
  throw new Failure(httpMessages.notFollowed());
}

async function followWithoutSecrets(url: string, headers: Headers, signal?: AbortSignal | null): Promise<Response> {
  const end = await fetch(url, { headers, signal, cache: 'no-store' }).catch((cause: unknown) => {
    throw new SignInRedirect(httpMessages.otherSite(), { cause });
  });
  if (end.redirected) return end;
  discard(end);
  throw new Failure(httpMessages.notFollowed());
}
