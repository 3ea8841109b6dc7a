import { unknownName, UsageError } from '../../core/diagnostics.js';
import type { RequestOptions } from '../../remote/request.js';
import type { Resolver } from '../expressions/expression.js';
import { parseTemplate, type Template } from '../expressions/template.js';
import type { RecordEdit } from '../types.js';

const METHODS = ['GET', 'POST', 'PUT', 'PATCH', 'DELETE'];

export interface RequestLine {
  readonly method: string;
  readonly url: Template;
}

/** Parses `METHOD url`, or throws a `UsageError`. */
export function parseRequest(source: string): RequestLine {
  const [, method, url] = /^\s*(\S+)\s+(\S.*)$/s.exec(source) ?? [];
  if (!method || !url)
    throw new UsageError(`Bad request "${source}": write a method and a URL, as in "POST /api/people".`);
  if (!METHODS.includes(method.toUpperCase())) throw unknownName('request method', method, METHODS);
  return { method: method.toUpperCase(), url: parseTemplate(url.trim()) };
}

/**
 * What to send for a payload. `update` takes the place of `request` when a form holds a stored record. A `PATCH` from a
 * form never erases what the user has not touched, and as an update it has only what has changed.
 */
export function planRequest(
  { request, update }: { request?: RequestLine; update?: RequestLine },
  resolve: Resolver,
  payload: unknown,
  edit: RecordEdit | undefined,
): Pick<RequestOptions, 'method' | 'url' | 'payload' | 'ifMatch'> {
  const isUpdate = !!update && !!edit && !edit.isNew;
  const line = isUpdate ? update : request;
  if (!line) throw new UsageError('There is no stored record to update. Add a "request" that creates one.');
  const { method } = line;
  const url = line.url.url(resolve);
  if (!edit) return { method, url, payload };
  const extent = method !== 'PATCH' ? 'whole' : isUpdate ? 'changed' : 'known';
  return { method, url, payload: edit.body(extent), ifMatch: isUpdate ? edit.etagFor(url) : undefined };
}
