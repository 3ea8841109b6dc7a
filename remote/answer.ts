import { Failure } from '../core/failure.js';
import { defineMessages } from '../core/i18n/messages.js';
import { httpMessages } from './messages.js';

const messages = defineMessages('reading', { tooLarge: 'The data is larger than {limit} MB.' });

/** An answer that has arrived whole. */
export interface Answer {
  readonly status: number;
  readonly headers: Headers;
  readonly contentType: string;
  /** Where it came from, after any redirect. */
  readonly url: string;
  readonly redirected: boolean;
  readonly chunks: readonly Uint8Array[];
  readonly size: number;
}

export interface BodyOptions {
  readonly maxMegabytes: number;
  /** Called at the start and for each chunk: with 0 to 1, or with `null` while the size is unknown. */
  readonly progress: (fraction: number | null) => void;
}

/** Reads all bytes of the response to `url`. Past the limit, the rest is not waited for. */
export async function readAnswer(response: Response, url: URL, options: BodyOptions): Promise<Answer> {
  const { status, headers, redirected } = response;
  const announced = Number(headers.get('content-length'));
  const reader = response.body?.getReader();
  const chunks: Uint8Array[] = [];
  let size = 0;
  while (reader) {
    if (Math.max(size, announced) > options.maxMegabytes * 2 ** 20) {
      reader.cancel().catch(() => {});
      throw new Failure(messages.tooLarge({ limit: options.maxMegabytes }));
    }
    // A compressed answer outgrows the length that it announced.
    options.progress(announced && size <= announced ? size / announced : null);
    const { value } = await reader.read().catch((cause: unknown) => {
      throw new Failure(httpMessages.interrupted(), { cause });
    });
    if (!value) break;
    chunks.push(value);
    size += value.length;
  }
  const contentType = headers.get('content-type') ?? '';
  return { status, headers, contentType, url: response.url || url.href, redirected, chunks, size };
}

/** The code page that a `Content-Type` names, if it is one that can be read. */
export function declaredEncoding(contentType: string): string | undefined {
  try {
    return new TextDecoder(/charset\s*=\s*["']?([\w:.-]+)/i.exec(contentType)?.[1] ?? '').encoding;
  } catch {
    return undefined;
  }
}

/** The answer as text. Bytes that are not UTF-8 are read in the code page that it names, or else as Windows-1252. */
export function textOf({ chunks, contentType }: Answer): string {
  const decodeWith = (decoder: TextDecoder) =>
    chunks.map((chunk) => decoder.decode(chunk, { stream: true })).join('') + decoder.decode();
  try {
    return decodeWith(new TextDecoder('utf-8', { fatal: true }));
  } catch {
    const declared = declaredEncoding(contentType);
    return decodeWith(new TextDecoder(declared && declared !== 'utf-8' ? declared : 'windows-1252'));
  }
}

/** Whether the answer is HTML. Servers also give that label to data, so the content has to agree. */
export function isWebPage({ contentType, chunks }: Answer): boolean {
  return contentType.includes('html') && /^\s*</.test(new TextDecoder().decode(chunks[0]));
}

/** The answer's `ETag`, if it is a strong one. A weak one never matches an `If-Match`. */
export function strongEtagOf({ headers }: Answer): string | undefined {
  const etag = headers.get('ETag');
  return etag?.startsWith('"') ? etag : undefined;
}
