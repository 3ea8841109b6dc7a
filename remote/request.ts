/** The request of an action. It is sent once, and never repeated. */
import { UsageError } from '../core/diagnostics.js';
import { Failure } from '../core/failure.js';
import { strongEtagOf, textOf, type Answer } from './answer.js';
import type { Api } from './api.js';
import { apiFor } from './apis.js';
import { appendToQuery, bodyOf, type Enctype, type FormEntry } from './body.js';
import { exchange, type Call } from './exchange.js';
import { HttpError } from './http-error.js';
import { parseJson } from './json.js';
import { httpMessages } from './messages.js';

export interface RequestOptions {
  readonly method: string;
  readonly url: string;
  readonly payload: unknown;
  readonly enctype?: Enctype;
  readonly signal: AbortSignal;
  /** What `url` is relative to. */
  readonly base: string;
  /** The page's own origin: the only one that gets `csrfToken`. */
  readonly origin: string;
  /** Other origins that may be addressed, beside those of the page's APIs. */
  readonly allowedOrigins?: readonly string[];
  readonly csrfToken?: string;
  /** For how many milliseconds nothing may be heard; 0 for no limit. */
  readonly timeout?: number;
  /** The `ETag` that the record has to have still. */
  readonly ifMatch?: string;
  /** The share of an upload that has been sent. */
  readonly progress?: (fraction: number) => void;
}

export interface Reply {
  /** Parsed if it is JSON, else the text; `undefined` if there is no content. */
  readonly value: unknown;
  /** Only a strong one. */
  readonly etag?: string;
}

const signOuts = new WeakSet<object>();

/** Whether a request has failed because the user is signed out of its API. */
export const isSignOut = (error: unknown): boolean => signOuts.has(error as object);

function callOf(options: RequestOptions, url: URL, api: Api | undefined): Call {
  const { method, payload, enctype = 'application/json', allowedOrigins = [], ifMatch } = options;
  const own = url.origin === options.origin;
  if (!/^https?:$/.test(url.protocol)) {
    throw new UsageError(`A request needs an http or https address, not "${options.url}".`);
  }
  if (!own && !api && !allowedOrigins.includes(url.origin)) {
    throw new UsageError(`The request goes to another origin. Add allow-origin="${url.origin}" if that is meant.`);
  }
  const isWrite = method !== 'GET';
  if (!isWrite) appendToQuery(url, payload);
  const respell = (entries: FormEntry[]) => api?.dialect?.multipart?.(entries, method) ?? entries;
  const body = isWrite && payload !== undefined ? bodyOf(payload, enctype, respell) : undefined;
  return {
    url,
    api,
    method,
    body,
    headers: {
      Accept: 'application/json, application/problem+json;q=0.9, */*;q=0.1',
      ...(typeof body === 'string' && { 'Content-Type': enctype }),
      ...(ifMatch && { 'If-Match': ifMatch }),
      ...(isWrite && api?.dialect?.writeHeaders),
    },
    pageToken: own && !api ? options.csrfToken : undefined,
    // `same-origin` also stops a redirect from carrying the page's token elsewhere.
    mode: own ? 'same-origin' : 'cors',
    signal: options.signal,
    timeout: options.timeout,
    onSent: options.progress,
  };
}

function valueOf(answer: Answer): unknown {
  const text = textOf(answer) || undefined;
  try {
    return text && answer.contentType.includes('json') ? parseJson(text) : text;
  } catch {
    // The server has done the work; an answer that is not quite JSON does not undo that.
    return text;
  }
}

/** Whether an answer is a list of records, bare or wrapped, and so not what became of the payload. */
function isListInsteadOf(payload: unknown, value: unknown): boolean {
  if (Array.isArray(value)) return !Array.isArray(payload) || payload.length !== value.length;
  if (!value || typeof value !== 'object' || 'id' in value) return false;
  const isList = (part: unknown) => Array.isArray(part) && part.every((item) => typeof item === 'object');
  const echoesPayload = Object.keys(Object(payload) as object).some((key) => Object.hasOwn(value, key));
  return !echoesPayload && Object.values(value).some(isList);
}

/** Sends the payload, and resolves to the answer. Rejects with a `Failure`, or with the abort reason. */
export async function sendRequest(options: RequestOptions): Promise<Reply> {
  const url = new URL(options.url, options.base);
  const api = await apiFor(url);
  const signIns = api?.signIns ?? 0;
  const answer = await exchange(callOf(options, url, api)).catch((error: unknown) => {
    if (api?.isSignedOut(error)) {
      signOuts.add(error as object);
      void api.signIn(signIns);
    }
    const isConflict = options.ifMatch && error instanceof HttpError && error.status === 412;
    throw isConflict ? new Failure(httpMessages.conflict(), { cause: error }) : error;
  });
  const value = valueOf(answer);
  // After a 301 or 302 the browser has fetched the new address with GET. It hides the status, so the answer has to tell.
  const mayBeGet = options.method === 'POST' && answer.redirected && answer.status === 200;
  if (mayBeGet && isListInsteadOf(options.payload, value))
    throw new Failure(httpMessages.moved({ address: answer.url }));
  return { value, etag: strongEtagOf(answer) };
}
