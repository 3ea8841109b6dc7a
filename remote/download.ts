/** Reads: what a `src` asks for. Unlike a write, a read that finds the user signed out waits and starts again. */
import { Failure } from '../core/failure.js';
import { readsReleased } from '../core/routing/read-holds.js';
import { isWebPage, strongEtagOf, textOf, type Answer } from './answer.js';
import { addressOf, apiFor } from './apis.js';
import { exchange, type Call } from './exchange.js';
import { parseJson } from './json.js';
import { httpMessages } from './messages.js';

/** A document is parsed in one go, so its limit is lower than that of a list. */
const MAX_DOCUMENT_MEGABYTES = 32;

export interface ReadOptions {
  readonly signal?: AbortSignal;
  /** Asks the server even if the browser has an answer in its cache. */
  readonly fresh?: boolean;
}

export interface DownloadOptions extends ReadOptions {
  /** Called with 0 to 1, or with `null` while the size is unknown. */
  readonly progress?: (fraction: number | null) => void;
  /** Adds the headers with which the dialect asks for a list. */
  readonly list?: boolean;
}

async function read(
  url: string | URL,
  { signal, fresh, list, progress }: DownloadOptions,
  { accept, maxMegabytes }: { accept: string; maxMegabytes?: number },
): Promise<Answer> {
  const api = await apiFor(url);
  await readsReleased();
  signal?.throwIfAborted();
  const call: Call = {
    url: addressOf(url),
    api,
    method: 'GET',
    headers: { Accept: accept, ...(list && api?.dialect?.listHeaders) },
    cache: fresh ? 'no-cache' : undefined,
    signal,
    timeout: api?.settings.timeout,
    maxMegabytes,
    onReceived: progress,
  };
  const signIns = api?.signIns ?? 0;
  try {
    return await exchange(call);
  } catch (error) {
    if (!api?.isSignedOut(error) || !(await api.signIn(signIns))) throw error;
    return exchange({ ...call, cache: 'no-cache' });
  }
}

/** All bytes at an address. Rejects with a `Failure` that names the cause, or with the abort reason. */
export function download(url: string | URL, options: DownloadOptions = {}): Promise<Answer> {
  return read(url, options, { accept: 'application/json, text/csv, */*' });
}

export interface JsonDocument {
  /** `null` for an answer with no content. */
  readonly value: unknown;
  /** Only a strong one. */
  readonly etag?: string;
}

/** The JSON at an address. Rejects as `download` does. */
export async function readDocument(url: string | URL, options: ReadOptions = {}): Promise<JsonDocument> {
  const accept = 'application/json, */*;q=0.1';
  const answer = await read(url, options, { accept, maxMegabytes: MAX_DOCUMENT_MEGABYTES });
  if (isWebPage(answer)) throw new Failure(httpMessages.page());
  return { value: answer.size ? parseJson(textOf(answer)) : null, etag: strongEtagOf(answer) };
}
