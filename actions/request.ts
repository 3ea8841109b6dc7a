import { unknownName, UsageError } from '../core/diagnostics.js';
import { Failure } from '../core/failure.js';
import { fetchOk, httpMessages } from '../remote/http-error.js';
import { parseTemplate, type Template } from './template.js';

const METHODS = ['GET', 'POST', 'PUT', 'PATCH', 'DELETE'];

export const DEFAULT_TIMEOUT_MS = 30_000;

export interface RequestOptions {
  readonly method: string;
  readonly url: string;
  readonly payload: unknown;
  readonly signal: AbortSignal;
  /** What `url` is relative to. */
  readonly base: string;
  /** The page's own origin: the only one that gets `csrfToken`. */
  readonly origin: string;
  /** Other origins that may be addressed. */
  readonly allowedOrigins?: readonly string[];
  readonly csrfToken?: string;
  /** In milliseconds; 0 for none. */
  readonly timeout?: number;
}

/** Parses `METHOD url`, or throws a `UsageError`. */
export function parseRequest(source: string): { method: string; url: Template } {
  const [, method, url] = /^\s*(\S+)\s+(\S.*)$/s.exec(source) ?? [];
  if (!method || !url)
    throw new UsageError(`Bad request "${source}": write a method and a URL, as in "POST /api/people".`);
  if (!METHODS.includes(method.toUpperCase())) throw unknownName('request method', method, METHODS);
  return { method: method.toUpperCase(), url: parseTemplate(url.trim()) };
}

const isPlain = (value: unknown): value is object =>
  Object(value) === value && !(value instanceof Blob || value instanceof Date);

/** Each value under its path: `address.city`, `items[0].qty`. A list of plain values repeats its name. */
function* flatten(value: unknown, path = ''): Generator<[string, string | Blob]> {
  if (Array.isArray(value)) {
    for (const [index, item] of value.entries()) yield* flatten(item, isPlain(item) ? `${path}[${index}]` : path);
  } else if (isPlain(value)) {
    for (const [key, item] of Object.entries(value)) yield* flatten(item, path ? `${path}.${key}` : key);
  } else if (value !== undefined) {
    yield [
      path || 'value',
      value instanceof Blob ? value : value instanceof Date ? value.toISOString() : String(value ?? ''),
    ];
  }
}

function holdsFiles(value: unknown): boolean {
  return value instanceof Blob || (isPlain(value) && Object.values(value).some(holdsFiles));
}

function bodyOf(payload: unknown): BodyInit {
  if (payload instanceof FormData) return payload;
  if (!holdsFiles(payload)) {
    // As text, since a JSON number would lose its digits in most readers.
    return JSON.stringify(payload, (_, value: unknown) => (typeof value === 'bigint' ? String(value) : value));
  }
  const data = new FormData();
  for (const [name, value] of flatten(payload)) data.append(name, value);
  return data;
}

function prepare({
  method,
  url,
  payload,
  base,
  origin,
  allowedOrigins = [],
  csrfToken,
}: RequestOptions): [URL, RequestInit] {
  const target = new URL(url, base);
  const own = target.origin === origin;
  if (!/^https?:$/.test(target.protocol))
    throw new UsageError(`A request needs an http or https address, not "${url}".`);
  if (!own && !allowedOrigins.includes(target.origin)) {
    throw new UsageError(`The request goes to another origin. Add allow-origin="${target.origin}" if that is meant.`);
  }
  const headers = new Headers({ Accept: 'application/json, application/problem+json;q=0.9, */*;q=0.1' });
  if (own && csrfToken) headers.set('X-CSRF-Token', csrfToken);
  let body: BodyInit | undefined;
  if (method === 'GET') {
    for (const [name, value] of flatten(payload ?? undefined)) target.searchParams.append(name, String(value));
  } else if (payload !== undefined) {
    body = bodyOf(payload);
    if (typeof body === 'string') headers.set('Content-Type', 'application/json');
  }
  // `same-origin` also stops a redirect from carrying the token elsewhere.
  return [target, { method, headers, body, mode: own ? 'same-origin' : 'cors' }];
}

async function read(response: Response): Promise<unknown> {
  const type = response.headers.get('Content-Type') ?? '';
  // A redirect to a sign-in page ends in status 200, though nothing was saved.
  if (response.redirected && type.includes('html')) throw new Failure(httpMessages.page());
  const text = await response.text().catch((cause: unknown) => {
    throw new Failure(httpMessages.interrupted(), { cause });
  });
  try {
    return type.includes('json') ? (JSON.parse(text) as unknown) : text || undefined;
  } catch {
    // The server has done the work; an answer that is not quite JSON does not undo that.
    return text || undefined;
  }
}

/** Sends the payload once, and resolves to the answer: parsed if it is JSON. Rejects with a `Failure`. */
export async function sendRequest(options: RequestOptions): Promise<unknown> {
  const [url, init] = prepare(options);
  const { timeout = DEFAULT_TIMEOUT_MS } = options;
  const deadline = timeout > 0 ? AbortSignal.timeout(timeout) : undefined;
  const signal = deadline ? AbortSignal.any([options.signal, deadline]) : options.signal;
  try {
    return await read(await fetchOk(url, { ...init, signal }));
  } catch (cause) {
    throw deadline?.aborted ? new Failure(httpMessages.timeout(), { cause }) : cause;
  }
}
