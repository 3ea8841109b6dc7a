import { Failure } from '../../core/failure.js';
import { lazy } from '../../core/lazy.js';
import { httpMessages } from '../../remote/messages.js';
import { runSliced, portion, type Work } from '../../core/slices.js';
import { csvRows } from './csv/csv-rows.js';
import { decode, mayBeWorkbook } from './decode.js';
import { jsonRows } from './json-rows.js';
import { loadReader } from './load-reader.js';
import { isJsonLines } from './plain-json.js';
import { problems } from './problems.js';
import type { Download, LoadedRows, LoadOptions } from './types.js';

const workbookReader = lazy('workbook reader', () => import('./workbook/read-workbook.js'));

const HTML = /^<(!doctype html|!--|(html|head|body|meta|title|script|link|div|form|h1|p|br|b|table)[\s/>])|<html[\s>]/i;

/** A CSV header may start with a bracket too, as in `[id],name`. */
const JSON_START = /^(\[\s*([[{\]"]|null|-?\d[\d.]*\s*(,|\]$)|$)|\{\s*(["}']|\w+\s*:|$)|null$)/;

/** Drops a Markdown code fence round the data, and comments above JSON. Lines keep their numbers. */
function unwrap(text: string): string {
  const fence = /^```\w*(?=\n)/.exec(text)?.[0];
  const end = fence ? text.lastIndexOf('\n```') : -1;
  const inner = fence && end > 0 && !text.slice(end + 4).trim() ? text.slice(fence.length, end) : text;
  const comments = /^(?:(?:(?:\/\/|#).*)?\n)+/.exec(inner.slice(0, 4096))?.[0] ?? '';
  const rest = inner.slice(comments.length);
  return comments.trim() && JSON_START.test(rest.slice(0, 1024)) ? comments.replace(/.+/g, '') + rest : inner;
}

/** The content decides the format, because servers often label files wrongly. */
function* read(download: Download, options: LoadOptions): Work<LoadedRows> {
  const text = unwrap(yield* portion(0, 0.1, decode(download, options)));
  const head = text.trimStart().slice(0, 1024).trimEnd();
  const { contentType } = download;
  if (!head) return { rows: [] };
  if (head.startsWith('<')) {
    if (HTML.test(head) || contentType.includes('html')) throw new Failure(httpMessages.page());
    if (head.startsWith('<?xml') || contentType.includes('xml')) throw new Failure(problems.xml());
  }
  const isJson = JSON_START.test(head) || /json/i.test(contentType);
  return yield* portion(0.1, 1, isJson ? jsonRows(text, isJsonLines(download), options) : csvRows(text, options));
}

/** Reads an answer of any form and size in time slices, which is the second half of the progress. */
export async function readRows(download: Download, options: LoadOptions): Promise<LoadedRows> {
  let furthest = 0;
  // A column is passed over more than once.
  const progress = (fraction: number | null) => {
    furthest = Math.max(furthest, fraction ?? 0);
    options.progress?.(0.5 + furthest / 2);
  };
  if (!mayBeWorkbook(download)) return runSliced(read(download, options), { signal: options.signal, progress });
  const { readWorkbook } = await loadReader(workbookReader);
  return readWorkbook(download, { ...options, progress });
}
