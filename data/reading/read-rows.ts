import Papa from 'papaparse';
import { Failure } from '../../core/failure.js';
import { httpMessages } from '../../core/http.js';
import type { Download, LoadedRows, LoadOptions } from './types.js';

export async function readRows({ chunks }: Download, { signal }: LoadOptions): Promise<LoadedRows> {
  signal?.throwIfAborted();
  const decoder = new TextDecoder();
  const text = chunks.map((chunk) => decoder.decode(chunk, { stream: true })).join('');
  if (/^\s*</.test(text)) throw new Failure(httpMessages.page());
  if (/^\s*[[{]/.test(text)) {
    const json = JSON.parse(text);
    return { rows: json.rows ?? json.items ?? json.data ?? json.nodes ?? json, total: json.total };
  }
  const { data, meta } = Papa.parse<object>(text, { header: true, skipEmptyLines: true });
  return { rows: data, fields: meta.fields };
}
