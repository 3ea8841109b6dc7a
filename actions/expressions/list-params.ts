/** A dialect out of a template such as `page={page}&per_page={limit}`, for a server with no convention. */
import { unknownName } from '../../core/diagnostics.js';
import type { Dialect, ListRequest } from '../../remote/dialect.js';
import { refusal } from '../../remote/dialects/refusals.js';
import { parseTemplate } from './template.js';

/** An `&` inside a hole belongs to its expression. */
const PARAMETER = /(?:\{[^}]*\}|[^&])+/g;
const HOLES = /\{[^}]*\}/g;

const EMPTY_REQUEST: ListRequest = { offset: 0, limit: 1, page: 1, sort: [], filters: {}, query: '', searchFields: [] };

function valuesOf({ offset, limit, page, sort, query }: ListRequest): Record<string, unknown> {
  const keys = sort.map(({ field, direction }) => (direction === 'desc' ? `-${field}` : field));
  const { field = '', direction = '' } = sort[0] ?? {};
  return { offset, limit, page, sort: keys.join(), field, direction, query };
}

/** Throws for a part of the request that the template, which has read these names, would drop. */
function checkNothingIsDropped({ sort, filters, query }: ListRequest, read: ReadonlySet<string>): void {
  const [filtered] = Object.keys(filters);
  if (filtered !== undefined) throw refusal('filter', filtered);
  if (query && !read.has('query')) throw refusal('search');
  const sendsFirstKey = read.has('field') && (read.has('direction') || sort[0]?.direction === 'asc');
  const dropped = read.has('sort') ? undefined : sort[sendsFirstKey ? 1 : 0];
  if (dropped) throw refusal('sort', dropped.field);
}

/** Parses the template, or throws a `UsageError`. */
export function parseListParams(source: string): Dialect['list'] {
  const templates = (source.trim().replace(/^\?/, '').match(PARAMETER) ?? []).map((parameter) => ({
    template: parseTemplate(`?${parameter.trim()}`),
    // What is left of `order={field}:{direction}` when there is no sort.
    unfilled: parameter.includes('{') ? parameter.replace(HOLES, '').trim() : undefined,
  }));
  const list: Dialect['list'] = (request, parameters) => {
    const values = valuesOf(request);
    const read = new Set<string>();
    const resolve = (name: string) => {
      if (!Object.hasOwn(values, name)) throw unknownName('value in "list-params":', name, Object.keys(values));
      read.add(name);
      return values[name];
    };
    const filled = templates
      .map(({ template, unfilled }) => ({ text: template.url(resolve).slice(1), unfilled }))
      .filter(({ text, unfilled }) => text !== unfilled)
      .flatMap(({ text }) => [...new URLSearchParams(text)])
      .filter(([, value]) => value);
    checkNothingIsDropped(request, read);
    for (const [name] of filled) parameters.delete(name);
    for (const [name, value] of filled) parameters.append(name, value);
  };
  // A misspelt name is a mistake in the markup, and should not wait for the first request.
  list(EMPTY_REQUEST, new URLSearchParams());
  return list;
}
