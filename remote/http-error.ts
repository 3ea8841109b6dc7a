import { Failure } from '../core/failure.js';
import { pageLocale } from '../core/i18n/locale.js';
import type { Message } from '../core/i18n/messages.js';
import { errorsText, fieldErrorsOf } from './field-errors.js';
import { httpMessages } from './messages.js';

const MAX_DETAIL_LENGTH = 500;

/** An answer with an error status. `body` is its parsed JSON, if it had any. */
export class HttpError extends Failure {
  override name = 'HttpError';

  /** `retryAfter` is the text of that header. */
  constructor(
    readonly status: number,
    readonly body?: unknown,
    statusText = '',
    retryAfter?: string | null,
  ) {
    super(withWait(explain(status, statusText, body), retryAfter));
  }
}

/** A redirect to a web page or to another site, which is how many servers ask for a sign-in. */
export class SignInRedirect extends Failure {}

/** Prefers the server's own words: its errors by field, the `detail` or `title` of RFC 9457, or a `message` or `error`. */
function explain(code: number, statusText: string, body: unknown): Message {
  const status = `${code} ${statusText}`.trim();
  const { detail, title, message, error } = Object(body) as Record<string, unknown>;
  const candidates = [errorsText(fieldErrorsOf(code, body)), detail, title, message, error, Object(error).message];
  const words = candidates.find((text): text is string => typeof text === 'string' && text !== '');
  if (!words) return httpMessages.status({ status });
  return httpMessages.explained({ detail: words.slice(0, MAX_DETAIL_LENGTH), status });
}

/** Adds when to try again. The header gives seconds or a date. */
function withWait(reason: Message, retryAfter: string | null | undefined): Message {
  if (!retryAfter) return reason;
  const seconds = /^\d+$/.test(retryAfter) ? Number(retryAfter) : (Date.parse(retryAfter) - Date.now()) / 1000;
  if (!(seconds > 0 && Number.isFinite(seconds))) return reason;
  const [unit, length] =
    seconds > 7200 ? (['hour', 3600] as const) : seconds > 120 ? (['minute', 60] as const) : (['second', 1] as const);
  const when = new Intl.RelativeTimeFormat(pageLocale()).format(Math.ceil(seconds / length), unit);
  return httpMessages.retryAfter({ reason, when });
}
