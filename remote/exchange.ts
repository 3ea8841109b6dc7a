/** One request and its answer. Everything that the library sends goes through here. */
import { Failure } from '../core/failure.js';
import { lazy } from '../core/lazy.js';
import { isA } from '../core/windows.js';
import { isWebPage, readAnswer, textOf, type Answer } from './answer.js';
import type { Api } from './api.js';
import { META_HEADER } from './csrf.js';
import { HttpError, SignInRedirect } from './http-error.js';
import { parseJson } from './json.js';
import { httpMessages } from './messages.js';
import { fetchGuarded, fetchOpenly } from './redirects.js';
import { DEFAULT_TIMEOUT_MS, SilenceTimer } from './silence.js';

export const MAX_MEGABYTES = 256;
const MAX_ERROR_MEGABYTES = 1;

/** An upload whose progress cannot be watched is given the time that a line of 64 kbit/s would need. */
const SLOWEST_BYTES_PER_MS = 8;

const uploader = lazy('uploader', () => import('./upload.js'));

export interface Call {
  readonly url: URL;
  readonly api: Api | undefined;
  readonly method: string;
  /** Headers that any address may see. The API adds its own. */
  readonly headers: Readonly<Record<string, string>>;
  readonly body?: string | FormData;
  /** The token of `<meta name="csrf-token">`, for an address on the page's origin that no API governs. */
  readonly pageToken?: string;
  readonly mode?: RequestMode;
  readonly cache?: RequestCache;
  readonly signal?: AbortSignal;
  /** For how many milliseconds nothing may be heard; 0 for no limit. */
  readonly timeout?: number;
  readonly maxMegabytes?: number;
  /** The share of the files that has been sent. */
  readonly onSent?: (fraction: number) => void;
  /** The share of the answer that has arrived; `null` while its size is unknown. */
  readonly onReceived?: (fraction: number | null) => void;
}

function sizeOfFiles(body: Call['body']): number {
  const values = isA(body, FormData) ? [...body.values()] : [];
  return values.reduce((size, value) => size + (isA(value, Blob) ? value.size : 0), 0);
}

/** A page that has wrapped `fetch`, for instance to add a token, needs its uploads to pass through it. */
function canWatchUploads(): boolean {
  return 'XMLHttpRequest' in globalThis && Function.prototype.toString.call(fetch).includes('[native code]');
}

async function send(call: Call, signal: AbortSignal, silence: SilenceTimer): Promise<Response> {
  const { url, api, method, body, mode, cache, pageToken } = call;
  const secrets = (await api?.secretHeaders(method !== 'GET')) ?? [];
  const { credentials, fetch: ownFetch } = api?.settings ?? {};
  const headers = new Headers(call.headers);
  for (const [name, value] of secrets) headers.set(name, value);
  if (pageToken) headers.set(META_HEADER, pageToken);
  const init = { method, headers, body, mode, cache, credentials, signal };
  const fileBytes = sizeOfFiles(body);
  signal.throwIfAborted();
  silence.restart(fileBytes / SLOWEST_BYTES_PER_MS);

  if (api && (secrets.length || credentials === 'include' || ownFetch)) {
    return fetchGuarded(api, url, init, new Headers({ Accept: headers.get('Accept')! }));
  }
  if (!fileBytes || pageToken || credentials === 'omit' || !canWatchUploads()) return fetchOpenly(url, init);
  const { upload } = await uploader.load();
  return upload(url, init, (sent) => {
    silence.restart();
    call.onSent?.(sent);
  });
}

async function errorOf(response: Response, { url, method }: Call): Promise<Failure> {
  const { status, statusText, headers, redirected } = response;
  const body = await readAnswer(response, url, { maxMegabytes: MAX_ERROR_MEGABYTES, progress: () => {} })
    .then((answer) => parseJson(textOf(answer)))
    .catch(() => undefined);
  // The browser has turned the POST into a GET, which the new address does not take.
  if (status === 405 && redirected && method === 'POST')
    return new Failure(httpMessages.moved({ address: response.url }));
  return new HttpError(status, body, statusText, headers.get('Retry-After'));
}

/** Sends once. Rejects with a `Failure` that names the cause unless the status is a success, or with the abort reason. */
export async function exchange(call: Call): Promise<Answer> {
  const silence = new SilenceTimer(call.timeout ?? DEFAULT_TIMEOUT_MS);
  const signal = call.signal ? AbortSignal.any([call.signal, silence.signal]) : silence.signal;
  const progress = (fraction: number | null) => {
    silence.restart();
    call.onReceived?.(fraction);
  };
  try {
    const response = await send(call, signal, silence);
    if (!response.ok) throw await errorOf(response, call);
    const answer = await readAnswer(response, call.url, { maxMegabytes: call.maxMegabytes ?? MAX_MEGABYTES, progress });
    // A redirect to a sign-in page ends in status 200, though nothing was done.
    const isPage = call.method === 'GET' ? isWebPage(answer) : answer.contentType.includes('html');
    if (answer.redirected && isPage) throw new SignInRedirect(httpMessages.page());
    return answer;
  } catch (error) {
    signal.throwIfAborted();
    throw error;
  } finally {
    silence.stop();
  }
}
