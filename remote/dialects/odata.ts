import type { Dialect } from '../dialect.js';
import { choicesOf, conditionsOf, dayAfter, doubleQuoted, isDay, pathOf } from './conditions.js';
import type { Choice, Condition } from './conditions.js';

const singleQuoted = (text: string) => `'${text.replaceAll("'", "''")}'`;

/** OData has no time without a zone, so such a time is taken to be in the user's. */
const literalOf = (end: string) => (/T[\d:.]+$/.test(end) ? new Date(end).toISOString() : end);

function expressionOf({ field, test, value }: Condition): string {
  const path = pathOf(field, '/', 'filter');
  if (test === 'contains') return `contains(tolower(${path}),${singleQuoted(value.toLowerCase())})`;
  if (test === 'is') return `${path} eq ${value}`;
  if (test === 'min') return `${path} ge ${literalOf(value)}`;
  return isDay(value) ? `${path} lt ${dayAfter(value)}` : `${path} le ${literalOf(value)}`;
}

const GUID = /^[\da-f]{8}(-[\da-f]{4}){3}-[\da-f]{12}$/i;

/** JSON has days and GUIDs as texts, but OData writes them with no quotes. */
function valueOf(value: Choice['values'][number]): string {
  return typeof value !== 'string' || isDay(value) || GUID.test(value) ? `${value}` : singleQuoted(value);
}

/** With `or`, since only OData 4.01 has `in`. */
function choiceOf({ field, values, orEmpty }: Choice): string {
  const path = pathOf(field, '/', 'filter');
  const literals = values.map(valueOf).concat(orEmpty ? 'null' : []);
  return `(${literals.map((literal) => `${path} eq ${literal}`).join(' or ')})`;
}

/** Requires all of the terms, and what the `src` requires. */
function requireAll(parameters: URLSearchParams, name: string, and: string, terms: readonly string[]): void {
  const own = parameters.get(name);
  if (terms.length) parameters.set(name, (own ? [`(${own})`, ...terms] : terms).join(` ${and} `));
}

/** OData 4. */
export const odata: Dialect = {
  ignoresSearchFields: true,
  list({ offset, limit, sort, filters, query }, parameters) {
    parameters.set('$skip', `${offset}`);
    parameters.set('$top', `${limit}`);
    parameters.set('$count', 'true');

    const keys = sort.map(({ field, direction }) => `${pathOf(field, '/', 'sort')} ${direction}`);
    if (keys.length) parameters.set('$orderby', keys.join(','));

    requireAll(parameters, '$filter', 'and', [
      ...conditionsOf(filters).map(expressionOf),
      ...choicesOf(filters).map(choiceOf),
    ]);
    requireAll(parameters, '$search', 'AND', query ? [doubleQuoted(query)] : []);
  },

  writeHeaders: { Prefer: 'return=representation' },
};
