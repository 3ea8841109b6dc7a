import { Failure } from '../../core/failure.js';
import { fetchOk, httpMessages } from '../../remote/http-error.js';
import { defineMessages } from '../../core/messages.js';
import type { Download, LoadOptions } from './types.js';

const MAX_MEGABYTES = 256;

const messages = defineMessages('reading', { tooLarge: 'The data is larger than {limit} MB.' });

/** Fetches all bytes, which is the first half of the progress. Past the limit, the rest is not waited for. */
export async function download(url: string | URL, { signal, progress }: LoadOptions): Promise<Download> {
  const { headers, body } = await fetchOk(url, { signal, headers: { accept: 'application/json, text/csv, */*' } });
  const announced = Number(headers.get('content-length'));
  const reader = body?.getReader();
  const chunks: Uint8Array[] = [];
  let size = 0;
  while (reader) {
    if (Math.max(size, announced) > MAX_MEGABYTES * 2 ** 20) {
      reader.cancel().catch(() => {});
      throw new Failure(messages.tooLarge({ limit: MAX_MEGABYTES }));
    }
    // A compressed answer outgrows the length that it announced.
    progress?.(announced && size <= announced ? size / announced / 2 : null);
    const { value } = await reader.read().catch((cause: unknown) => {
      signal?.throwIfAborted();
      throw new Failure(httpMessages.interrupted(), { cause });
    });
    if (!value) break;
    chunks.push(value);
    size += value.length;
  }
  return { chunks, size, contentType: headers.get('content-type') ?? '', url: String(url) };
}
