import { Failure } from '../../core/failure.js';
import { defineMessages } from '../../core/i18n/messages.js';
import { MAX_MEGABYTES } from '../../remote/exchange.js';
import { httpMessages } from '../../remote/messages.js';
import type { AllRows } from './load-all-rows.js';
import { completeTable } from './load-table.js';
import { isFailureOf, problems } from './problems.js';
import { readRows } from './read-rows.js';
import type { LoadOptions } from './types.js';

const messages = defineMessages('reading', {
  tooLarge: 'The data is larger than {limit} MB.',
  unreadable: 'The file could not be opened. If it has been changed or moved, choose it again.',
});

/** `loadTable` for a file that the user has picked. Only its content counts, and its links are never followed. */
export async function loadFile(file: Blob, options: LoadOptions): Promise<AllRows> {
  if (file.size > MAX_MEGABYTES * 2 ** 20) throw new Failure(messages.tooLarge({ limit: MAX_MEGABYTES }));
  const buffer = await file.arrayBuffer().catch((cause: unknown) => {
    throw new Failure(messages.unreadable(), { cause });
  });
  // The name only tells JSON Lines of one line from a JSON object.
  const url = (file as Partial<File>).name ?? '';
  const content = { chunks: [new Uint8Array(buffer)], size: file.size, contentType: '', url };
  const { rows, fields, findings, note } = await readRows(content, options).catch((error: unknown) => {
    // No server has sent this web page, and signing in would not help.
    throw isFailureOf(error, httpMessages.page()) ? new Failure(problems.binary()) : error;
  });
  return completeTable({ rows, fields, findings, shortfall: note }, options);
}
