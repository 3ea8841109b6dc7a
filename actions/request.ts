import { unknownName, UsageError } from '../core/diagnostics.js';
import { parseTemplate, type Template } from './template.js';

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
