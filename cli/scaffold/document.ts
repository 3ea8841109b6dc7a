/** Reads an OpenAPI document from a file or an address. */
import { createReadStream } from 'node:fs';
import { parse as parseYaml } from 'yaml';
import { messageOf } from '../../core/diagnostics.js';
import { isObject } from '../../remote/json.js';
import { Refusal } from '../refusal.js';

/** Untrusted: any part may be missing, or of another type. */
export type OpenApi = Record<string, unknown>;

/** As much as a form reads of the schemas. */
const MAX_BYTES = 32 * 2 ** 20;
const TIMEOUT_MS = 30_000;

async function chunksAt(source: string): Promise<AsyncIterable<Uint8Array>> {
  if (!/^https?:\/\//i.test(source)) return createReadStream(source);
  const headers = { Accept: 'application/json, application/yaml;q=0.9, */*;q=0.1' };
  const response = await fetch(source, { headers, signal: AbortSignal.timeout(TIMEOUT_MS) });
  if (!response.ok || !response.body) throw new Error(`the server answered ${response.status} ${response.statusText}`);
  return response.body;
}

/** PowerShell's `>` writes UTF-16. */
function decode(bytes: Uint8Array): string {
  const mark = bytes.subarray(0, 2).join();
  return new TextDecoder({ '255,254': 'utf-16le', '254,255': 'utf-16be' }[mark] ?? 'utf-8', { fatal: true }).decode(
    bytes,
  );
}

async function textAt(source: string): Promise<string> {
  const chunks = [];
  let size = 0;
  for await (const chunk of await chunksAt(source)) {
    size += chunk.length;
    if (size > MAX_BYTES) throw new Error('it is larger than 32 MB');
    chunks.push(chunk);
  }
  return decode(Buffer.concat(chunks));
}

function parse(text: string): unknown {
  if (/^\s*</.test(text)) throw new Error('it is a web page. Name the document itself, such as /openapi.json');
  if (/^\s*\{\s*"/.test(text)) return JSON.parse(text);
  // An alias can make a circle, which JSON refuses.
  return JSON.parse(JSON.stringify(parseYaml(text, { merge: true, logLevel: 'error' }) ?? null));
}

export async function readDocument(source: string): Promise<OpenApi> {
  const document = await textAt(source)
    .then(parse)
    .catch((error: Error) => {
      throw new Refusal(`Could not read ${source}: ${messageOf(error.cause ?? error).split('\n')[0]}`);
    });
  if (isObject(document) && document.swagger) {
    throw new Refusal(`${source} is a Swagger 2 document. Convert it to OpenAPI 3 first.`);
  }
  if (!isObject(document) || !/^3(\.|$)/.test(String(document.openapi))) {
    throw new Refusal(`${source} is no OpenAPI 3 document: it has no "openapi" with a version that starts with 3.`);
  }
  return document;
}
