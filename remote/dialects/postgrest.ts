import type { Dialect, ListRequest } from '../dialect.js';
import {
  choicesOf,
  conditionsOf,
  dayAfter,
  doubleQuoted,
  isDay,
  isName,
  isNumber,
  literalPattern,
} from './conditions.js';
import type { Choice, Condition } from './conditions.js';
import { refusal } from './refusals.js';

/** A filter on a column with one of these names would be taken for the parameter. */
const RESERVED = /^(select|order|limit|offset|and|or|not|columns|on_conflict)$/;

const quotedName = (name: string) => (isName(name) && !RESERVED.test(name) ? name : doubleQuoted(name));

/** The related table that a path starts with, if `select` embeds one. Any other path leads into a JSON column. */
function tableOf(field: string, parameters: URLSearchParams): string | undefined {
  const [first, ...rest] = field.split('.') as [string, ...string[]];
  const embedding = new RegExp(`(^|,)\\s*${literalPattern(first)}([:!][^,()]*)?\\(`);
  return rest.length && embedding.test(parameters.get('select') ?? '') ? first : undefined;
}

/** A column, or a value within one: as `text`, or as `json`, in which numbers compare as numbers. */
function columnOf(field: string, as: 'text' | 'json'): string {
  const names = field.split('.').map(quotedName);
  const last = names.pop()!;
  return names.length ? `${names.join('->')}${as === 'text' ? '->>' : '->'}${last}` : last;
}

/** The server turns every `*` of an `ilike` into a wildcard, so a text that has one goes as a regular expression. */
function containing(text: string): [operator: string, pattern: string] {
  return text.includes('*') ? ['imatch', literalPattern(text)] : ['ilike', `*${text.replace(/[%_\\]/g, '\\$&')}*`];
}

function operationOf({ test, value }: Condition): string {
  if (test === 'contains') return containing(value).join('.');
  if (test === 'is') return `eq.${value}`;
  if (test === 'min') return `gte.${value}`;
  return isDay(value) ? `lt.${dayAfter(value)}` : `lte.${value}`;
}

/** A row has to pass every parameter, also those of one name, so the filters of the `src` still hold. */
function addOperation(parameters: URLSearchParams, field: string, as: 'text' | 'json', operation: string): void {
  const table = tableOf(field, parameters);
  if (table) {
    parameters.append(`${table}.${columnOf(field.slice(table.length + 1), as)}`, operation);
    // By itself, that filter would only blank the related record, and keep the row.
    parameters.set(table, 'not.is.null');
  } else {
    parameters.append(columnOf(field, as), operation);
  }
}

function addCondition(parameters: URLSearchParams, condition: Condition): void {
  const { field, test, value } = condition;
  addOperation(parameters, field, test !== 'contains' && isNumber(value) ? 'json' : 'text', operationOf(condition));
}

function addChoice(parameters: URLSearchParams, { field, values, orEmpty }: Choice): void {
  const operation = `in.(${values.map((value) => doubleQuoted(`${value}`)).join(',')})`;
  if (!orEmpty) return addOperation(parameters, field, 'text', operation);
  if (tableOf(field, parameters)) throw refusal('empty', field);
  const column = columnOf(field, 'text');
  parameters.append('or', `(${column}.is.null${values.length ? `,${column}.${operation}` : ''})`);
}

function sortKeyOf({ field, direction }: ListRequest['sort'][number], parameters: URLSearchParams): string {
  const table = tableOf(field, parameters);
  const column = table ? `${table}(${columnOf(field.slice(table.length + 1), 'json')})` : columnOf(field, 'json');
  return `${column}.${direction}`;
}

function searchOf({ query, searchFields }: ListRequest, parameters: URLSearchParams): string {
  if (!searchFields.length) throw refusal('search');
  const [operator, pattern] = containing(query);
  const terms = searchFields.map((field) => {
    if (tableOf(field, parameters)) throw refusal('searchField', field);
    return `${columnOf(field, 'text')}.${operator}.${doubleQuoted(pattern)}`;
  });
  return `(${terms.join(',')})`;
}

/** PostgREST, and so Supabase. */
export const postgrest: Dialect = {
  list(request, parameters) {
    const { offset, limit, sort, filters, query } = request;
    parameters.set('offset', `${offset}`);
    parameters.set('limit', `${limit}`);
    if (sort.length) parameters.set('order', sort.map((key) => sortKeyOf(key, parameters)).join(','));
    for (const condition of conditionsOf(filters)) addCondition(parameters, condition);
    for (const choice of choicesOf(filters)) addChoice(parameters, choice);
    if (query) parameters.append('or', searchOf(request, parameters));
  },

  listHeaders: { Prefer: 'count=exact' },
  writeHeaders: { Prefer: 'return=representation' },
};
