import { isObject } from './json.js';

type Json = Record<string, unknown>;

/** What stands beside `data` in an envelope. */
const ENVELOPE_KEYS = ['data', 'meta', 'links', 'success', 'status', 'message', 'code'];

/**
 * The one record in an answer: the answer itself, the only item of a list (PostgREST), or what an envelope holds under
 * `data` (Laravel, Strapi, Directus). With `ownsData`, `data` is known to be a property of the record.
 */
export function recordIn(answer: unknown, ownsData = false): Json | undefined {
  if (Array.isArray(answer)) return answer.length === 1 && isObject(answer[0]) ? answer[0] : undefined;
  if (!isObject(answer)) return undefined;
  const isEnvelope = !ownsData && 'data' in answer && Object.keys(answer).every((key) => ENVELOPE_KEYS.includes(key));
  return isEnvelope ? recordIn(answer.data, true) : answer;
}
