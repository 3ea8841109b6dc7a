import { Failure } from '../core/failure.js';
import { defineMessages, type Message } from '../core/messages.js';

export const httpMessages = defineMessages('http', {
  unreachable: 'The server could not be reached.',
  interrupted: 'The connection was lost before the answer was complete.',
  timeout: 'The server did not answer in time.',
  status: 'The server answered {status}.',
  explained: '{detail} ({status})',
  page: 'The server sent a web page instead of data. You may have to sign in again.',
});

/** An answer with an error status. `body` is its parsed JSON, if it had any. */
export class HttpError extends Failure {
  override name = 'HttpError';

  constructor(
    readonly status: number,
    readonly body?: unknown,
    statusText = '',
  ) {
    super(explain(`${status} ${statusText}`.trim(), body));
  }
}

/** Prefers the server's own words: the `detail` or `title` of RFC 9457, or a `message` or `error`. */
function explain(status: string, body: unknown): Message {
  const { detail, title, message, error } = Object(body) as Record<string, unknown>;
  const words = [detail, title, message, error].find((text) => text && typeof text === 'string') as string | undefined;
  return words ? httpMessages.explained({ detail: words.slice(0, 500), status }) : httpMessages.status({ status });
}

/** `fetch` that rejects with a `Failure` naming the cause, unless the status is a success. An abort passes through. */
export async function fetchOk(url: string | URL, init: RequestInit = {}): Promise<Response> {
  let response: Response;
  try {
    response = await fetch(url, init);
  } catch (cause) {
    init.signal?.throwIfAborted();
    throw new Failure(httpMessages.unreachable(), { cause });
  }
  if (response.ok) return response;
  throw new HttpError(response.status, await response.json().catch(() => undefined), response.statusText);
}
